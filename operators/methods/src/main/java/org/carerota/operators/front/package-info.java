/**
 * The front of cost against welfare: its archive, its measures, and two searches for it.
 *
 * <p>Where they depart from Méndez-Fernández, Lorenzo-Freire and González-Rueda (2024), and why:
 *
 * <ul>
 *   <li>A level of affinity weighs 1,440 minutes, and the penalty counts levels below 5. The paper derives its weight
 *       from each instance, and its welfare is negative. A profile's weights are fixed, and this one still puts
 *       affinity before any one visit's time.
 *   <li>An affinity of 0 bars the caregiver. The preferred window is one of starts. These are the meanings of the input
 *       tables.
 *   <li>"One side first" is a weight of 10,000 ({@code front.precedence}), and a route is timed by carerota's own
 *       pushing and sliding of starts. Both work with any profile's terms, and with double-ups and links. The paper
 *       describes its two timing heuristics only by reference.
 *   <li>Related visits are near in place and time of day. A step removes at most 10 visits, or whole routes. Cost
 *       removal weighs a sample of a large plan. The paper leaves relatedness open. Cheapest-first insertion is
 *       quadratic in the visits removed, and a batch lasts seconds.
 *   <li>Each batch runs all three steps of BIALNS, from the front so far. A step also ends when its share of the batch
 *       is gone. The run keeps {@code --time}, and slots build on each other's plans.
 *   <li>Every plan that a step meets is offered to the front. At most 1,000 sets of routes are kept. The first costs
 *       little, and the second bounds the memory.
 *   <li>A further shift opens an unpaid break from both sides at once. With up to 20 visits, step 2 also draws a few
 *       crews and starts at random. Without them BIALNS misses parts of the exact front: two visits may have to give
 *       way, and greedy insertion never makes some routes.
 *   <li>The shift for welfare never raises the route's penalty. The paper's description says so, though its example
 *       once does.
 *   <li>NSGA-II keeps a population on each slot. That begins as copies of the first plan with some visits inserted
 *       anew, and takes in the front so far before each batch. A child's visit that does not fit where its genes say
 *       goes to the cheapest place. Random plans are slow to catch up, and the paper does not say what becomes of an
 *       infeasible child.
 *   <li>AUGMECON2 uses constraint programming, and solves twice for each limit in place of a small reward for slack. A
 *       short {@code bialns} supplies its first bounds. Choco is pure Java and counts in 32-bit integers, which cannot
 *       hold that reward.
 *   <li>Temperatures, rewards, the shares of the steps and the count of shifts are ours. They follow the problem's own
 *       prices and the batch's length.
 * </ul>
 */
package org.carerota.operators.front;
