/** Set partitioning by a smoothed relaxation and rounding. It knows nothing of home care. */
@API(status = DEPRECATED)
package org.carerota.operators.partition;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
