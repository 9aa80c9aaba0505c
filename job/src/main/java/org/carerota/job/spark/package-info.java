/**
 * The only package that knows Spark. A {@code Search} runs each lease of a master as a small job: the problem and the
 * plan go out by broadcast, and offspring come back through an accumulator. Until there is an executor, the driver's own
 * threads do the work.
 */
@API(status = DEPRECATED)
package org.carerota.job.spark;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
