/**
 * The tuned searches for weeks of fixed starts: annealing, and set partitioning over caregivers' loads.
 *
 * <h2>What {@code fixed} covers</h2>
 *
 * <p>It covers groups and single visits, several visits of a group on one day, several weeks, shifts and days off,
 * limits on hours, skills, areas, pins, affinity, pay, modes of travel, travel tables and replanning. The weights of
 * caregivers, paid, care, overhead, overtime, short and broken minutes, affinity and changes may be anything.
 *
 * <p>With any of the following, the general strategy {@code anneal} searches instead. If you asked for {@code fixed}, a
 * warning names the cause.
 *
 * <ul>
 *   <li>a visit with a window, a double-up or a link;
 *   <li>lifts or rush hours;
 *   <li>a weight on travel, commuting or the caregivers that a client meets;
 *   <li>unpaid rests, required breaks, leave, or a limit of working time other than on hours;
 *   <li>a night shift that makes a visit count towards the day before;
 *   <li>an empty cell in the travel table between places that are used;
 *   <li>more than 40 groups and single visits for each caregiver.
 * </ul>
 *
 * <h2>Annealing</h2>
 *
 * <p>{@code fixed} is simulated annealing over trades between two caregivers. A trade begins with one group, the rest
 * of a day from that group on, or a whole week. Whatever clashes with it goes the other way, and so on until nothing
 * clashes (a Kempe chain). Most trades aim to put a group next to one of its nearest in time.
 *
 * <p>Limits on hours may be broken at first, at a price that rises through the run. Late in the run, every batch ends
 * at the full price, with extra effort on the caregivers who still break a limit, so short runs also end valid. Where
 * staff are too few, every visit is still served, and the overlaps are priced as {@code broken_minutes}. A visit is
 * left out only if nobody may serve it, or nobody may serve it together with the rest of its group.
 *
 * <h2>Set partitioning</h2>
 *
 * <p>{@code partition} changes every caregiver's week at once, where annealing has to find a way there by trades
 * between two. A load is the groups and single visits of one caregiver. Caregivers with the same hours, shifts, pay and
 * mode of travel are of one kind. Each batch takes four steps:
 *
 * <ol>
 *   <li>A short annealing fills a pool with loads.
 *   <li>Column generation adds to the pool. Every group gets a price from a smoothed linear relaxation, solved by
 *       limited-memory BFGS (Nocedal, 1980), and loads are sought that are worth about what they cost.
 *   <li>Wedelin's heuristic (1995) picks a load for each caregiver, so that nearly every group is in exactly one.
 *   <li>A cold annealing mends the rest. The batch returns the best plan that it saw, which is never worse than the one
 *       it was given.
 * </ol>
 *
 * <p>{@code auto} takes it for a week that {@code fixed} covers, if all of these hold:
 *
 * <ul>
 *   <li>no skills, areas, pins, affinity, split shifts or earlier rota bear on who serves a visit;
 *   <li>the kinds average at least ten caregivers, and the loads at most six groups;
 *   <li>the run has a time limit, not {@code --batches}, and the time is enough for one batch on the whole week.
 * </ul>
 *
 * <p>It takes more memory than annealing, and gains nothing in a batch that is too short. {@code --strategy fixed}
 * always anneals. Asked for by name, {@code partition} anneals a region of more than 7,000 groups. Where a week fails
 * the first condition, a warning says that {@code fixed} runs.
 */
package org.carerota.operators.fixed;
