/** The list of all searches, and the selector that picks one for a problem. */
@API(status = INTERNAL)
package org.carerota.operators.engines;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
