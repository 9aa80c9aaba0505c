/** The steps, job by job, from which the published methods make their operators. */
package org.carerota.operators.draft;
