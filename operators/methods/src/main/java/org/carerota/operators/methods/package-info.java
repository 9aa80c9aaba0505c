/** The list of the published methods. Each has a package of its own beside this one. */
@API(status = INTERNAL)
package org.carerota.operators.methods;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
