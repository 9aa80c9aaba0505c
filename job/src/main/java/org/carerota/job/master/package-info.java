/** The driver's side of a search, without Spark: it leases regions to batches, and selects among their offspring. */
@API(status = DEPRECATED)
package org.carerota.job.master;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
