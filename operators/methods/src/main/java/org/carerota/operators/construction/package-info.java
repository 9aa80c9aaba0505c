/** The first plan that a setting chooses, and the constraint model that is one of the choices. */
@API(status = INTERNAL)
package org.carerota.operators.construction;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
