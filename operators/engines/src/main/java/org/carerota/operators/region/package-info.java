/** Cuts a plan into regions that are problems of their own, and that merge back into a valid plan. */
@API(status = DEPRECATED)
package org.carerota.operators.region;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
