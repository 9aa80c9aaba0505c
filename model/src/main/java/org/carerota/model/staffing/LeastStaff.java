package org.carerota.model.staffing;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * How many people no plan can do without, if it keeps every limit. In any stretch of time some care must be given,
 * wherever the visits start in their windows, and each person can give only so much of it (energetic reasoning).
 *
 * @param atOnce caregivers, from the busiest stretch of up to four hours
 * @param busiest when that stretch begins
 * @param byHours caregivers, from the care of each day and of the whole plan
 * @param hires how many of them must be hired, with all the staff at work
 */
public record LeastStaff(int atOnce, int busiest, int byHours, int hires) {
    private static final int[] STRETCH_MINUTES = {1, 15, 30, 45, 60, 90, 120, 180, 240};

    /** Of the stretches that begin within so many minutes, only the busiest is held against the shifts. */
    private static final int BLOCK_MINUTES = 120;

    private static final int STEP_MINUTES = 5;

    /** Staff and hires together. */
    public int caregivers() {
        return Math.max(atOnce, byHours);
    }

    /** For serving some visits, or others of their days where those are chosen. What has begun is held to no limit. */
    public static LeastStaff of(Problem problem, Hiring hiring, IntPredicate isServed) {
        List<Visit> all = IntStream.range(0, problem.visits().size())
                .filter(visit -> isServed.test(visit)
                        && problem.visit(visit).starts().from()
                                >= problem.surroundings().now())
                .mapToObj(problem::visit)
                .toList();
        List<Visit> dated = all.stream().filter(visit -> visit.choice() == null).toList();
        Horizon horizon = problem.horizon();
        Capacities people = new Capacities(problem, hiring);
        long care = all.stream()
                .mapToLong(visit -> (long) visit.duration() * visit.staff())
                .sum();
        LeastStaff least = new LeastStaff(0, 0, 0, 0).withHours(people.needed(care, -Horizon.NEVER, Horizon.NEVER));
        int day = horizon.midnight(1);
        long[] byDay = careIn(dated, day, day, horizon);
        for (int at = 0; at < byDay.length; at++) {
            least = least.withHours(people.needed(byDay[at], at * day, (at + 1) * day));
        }
        for (int minutes : STRETCH_MINUTES) {
            int length = horizon.ticks(minutes);
            int step = Math.min(length, horizon.ticks(STEP_MINUTES));
            long[] byStep = careIn(dated, length, step, horizon);
            int block = horizon.ticks(BLOCK_MINUTES) / step;
            for (int first = 0; first < byStep.length; first += block) {
                int at = highest(byStep, first, first + block);
                least = least.withStretch(people.needed(byStep[at], at * step, at * step + length), at * step);
            }
        }
        return least;
    }

    private LeastStaff withHours(Capacities.Needed needed) {
        return new LeastStaff(atOnce, busiest, Math.max(byHours, needed.caregivers()), Math.max(hires, needed.hires()));
    }

    private LeastStaff withStretch(Capacities.Needed needed, int from) {
        return new LeastStaff(
                Math.max(atOnce, needed.caregivers()),
                needed.caregivers() > atOnce ? from : busiest,
                byHours,
                Math.max(hires, needed.hires()));
    }

    /** The care that must lie in each stretch of a length that begins on a step. */
    private static long[] careIn(List<Visit> visits, int length, int step, Horizon horizon) {
        long[] care = new long[horizon.midnight(horizon.days() + 1) / step];
        for (Visit visit : visits) {
            int latestStart = visit.starts().to();
            int earliestEnd = visit.starts().from() + visit.duration();
            for (int at = Math.max(0, (latestStart - length) / step);
                    at < care.length && at * step < earliestEnd;
                    at++) {
                int inside = Math.min(earliestEnd - at * step, at * step + length - latestStart);
                care[at] += (long) visit.staff() * Math.max(0, Math.min(inside, Math.min(length, visit.duration())));
            }
        }
        return care;
    }

    private static int highest(long[] amounts, int from, int to) {
        int highest = from;
        for (int at = from; at < Math.min(to, amounts.length); at++) {
            highest = amounts[at] > amounts[highest] ? at : highest;
        }
        return highest;
    }
}
