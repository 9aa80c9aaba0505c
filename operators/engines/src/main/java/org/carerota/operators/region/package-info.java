/**
 * Cuts a plan into regions that are problems of their own, and that merge back into a valid plan.
 *
 * <p>The shape of a region follows the week:
 *
 * <ul>
 *   <li>A region can hold a whole day: In turns: as few days as fill a region, half weeks, and whole weeks. Days keep
 *       double-ups and links whole; whole weeks let a client's visits change hands together.
 *   <li>Larger, and continuity has a price: Whole weeks only, since parts of one day scatter a client's visits over
 *       many caregivers.
 *   <li>A rule on rest between days, or on days off: Whole weeks only, since the rule ties a caregiver's days together.
 *   <li>Most visits in groups: Whole weeks only, since a group that is cut cannot change hands.
 *   <li>Small, or judged by rounds from door to door: One region. The slots race on it, and all go on from the best of
 *       them {@code search.long_rounds} times in a run.
 * </ul>
 *
 * <p>What crosses the border of a region becomes a limit inside it, so that regions searched at once still fit
 * together:
 *
 * <ul>
 *   <li>A double-up: It keeps its time, and must be served.
 *   <li>A group: Its visits stay with the group's present caregivers.
 *   <li>A link: The earlier visit keeps its time, and the later one moves within the gap.
 *   <li>A caregiver's week: Hours outside count as paid. The spare hours are shared among the regions that hold the
 *       caregiver.
 *   <li>A client's week: Caregivers whom the client meets outside are no new faces.
 *   <li>A series, or a client's calls on a day: The calls outside count as fixed.
 *   <li>A client with {@code max_caregivers}: The client keeps their present caregivers.
 *   <li>A call with a choice of days: It keeps its days.
 *   <li>A night: A caregiver's two days that can run into each other are never parted.
 *   <li>An unassigned visit: It belongs to one region at a time; if it is part of a group, to one that holds the rest.
 * </ul>
 */
@API(status = DEPRECATED)
package org.carerota.operators.region;

import static org.apiguardian.api.API.Status.DEPRECATED;

import org.apiguardian.api.API;
