/**
 * Proven lower bounds on the cost of a plan.
 *
 * <p>It is worked out beside the search, in up to {@code job.bound_share} of the time. If that runs out, the best bound
 * proven so far is reported.
 *
 * <h2>With fixed starts</h2>
 *
 * <ol>
 *   <li>A caregiver's day is a chain of visits, and its paid time is the care plus the gaps in the chain. So the cost
 *       of a day is that of its care, which is fixed, plus a price for each link: its gap, its travel, and any minutes
 *       that it lacks.
 *   <li>A day has no more chains than caregivers with a shift. That limit is replaced by a toll on each chain, less the
 *       toll for every caregiver (Lagrangian relaxation). Whatever the toll, the result is a lower bound.
 *   <li>Under a given toll, the cheapest chains are an assignment problem: each visit takes a later one, or pays the
 *       toll. It is solved exactly, by shortest augmenting paths. Links dearer than the toll never matter, which keeps
 *       it sparse.
 *   <li>The toll is adjusted until the bound is highest, and the days are added up.
 * </ol>
 *
 * <p>Every link is priced at the lowest pay and by the quickest mode. Only consecutive visits are compared, so a travel
 * table need not be symmetric or shortest by the direct way. This much also holds for plans that break limits at a
 * price.
 *
 * <p>Beside a valid plan of up to 15,000 visits, the bound also heeds groups, which cost most where clients lie far
 * apart:
 *
 * <ul>
 *   <li>Two groups that clash on any day cannot be linked on another.
 *   <li>Whoever links two groups on one day also links them on each day on which no other visit fits between them.
 * </ul>
 *
 * <p>Each visit then gets a price for being left and one for being reached, and each pair of groups takes its links if
 * those prices cover them. Any prices give a bound, and subgradient steps raise it. Skills, limits on hours and the
 * other terms are ignored, which can only lower it.
 *
 * <h2>With windows</h2>
 *
 * <p>The bound is the sum of two parts, each as cheap as it could be if the other did not exist.
 *
 * <ul>
 *   <li>Each client's crews. Care is priced at the pay and affinity of those who may give it, and each face that the
 *       client meets has its price. That is facility location, bounded by dual ascent (Erlenkotter, 1978).
 *   <li>Each day's chains, as above. A link may choose the two starts that suit it, and pays for its travel, its
 *       waiting, and its share of how far it takes them from the preferred starts. An unpaid rest begins a new chain.
 * </ul>
 *
 * <p>A real plan must use the same caregivers for both, travel by their own modes, and commute. That is most of the
 * gap. A bound that followed each caregiver's day would be closer, and would need far more than a twentieth of the run.
 */
package org.carerota.operators.bound;
