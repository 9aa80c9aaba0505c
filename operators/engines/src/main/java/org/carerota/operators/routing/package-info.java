/**
 * The tuned search for one day of rounds, as in the public benchmarks: string removal and reinsertion.
 *
 * <p>It anneals, after Christiaens and Vanden Berghe (2020). One step does this:
 *
 * <ol>
 *   <li>It takes short strings of visits out of the rounds that pass near one visit. Some steps first let two
 *       caregivers exchange the rest of their days.
 *   <li>It puts each patient back where that costs least, both services of a synchronised pair at once. Every position
 *       gets an estimate in constant time, and only the best few are timed through all linked rounds. An optional
 *       patient who is not worth the way stays out.
 *   <li>It lets each caregiver set out as much later as saves waiting and makes nobody late, and prices the plan
 *       exactly.
 *   <li>It keeps the result by the annealing rule. The temperature is a share of the plan's cost for one visit, so it
 *       needs no adjusting to an instance's weights.
 * </ol>
 */
package org.carerota.operators.routing;
