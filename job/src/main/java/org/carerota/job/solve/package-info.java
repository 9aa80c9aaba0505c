/** From an input to a result: a solver opens a {@code Session} on the result folder, makes a {@code FirstPlan}, and has a
 * {@code SearchRunner} improve it. */
@API(status = INTERNAL)
package org.carerota.job.solve;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
