/** The steps, job by job, from which the published methods make their operators. */
@API(status = DEPRECATED)
package org.carerota.operators.draft;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
