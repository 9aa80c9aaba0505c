package org.carerota.operators.bound;

import java.util.Arrays;
import java.util.List;
import org.carerota.operators.bound.GroupPairs.Link;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Geometric;

/**
 * A bound on the chains of a valid week, where a link between two groups on one day forces those on their other days.
 * Each visit is paid a due for being left and one for being reached, and each pair of groups takes its links if the
 * dues cover them (Lagrange). Any dues give a bound, and subgradient steps look for the best.
 */
final class GroupBound {
    private static final int STEPS = 600;

    // The length of a step, as a share of the highest due.
    private static final double FIRST_STEP = 0.05;
    private static final double LAST_STEP = 0.001;

    /** The part of its direction that a due keeps from the steps before. */
    private static final double MOMENTUM = 0.7;

    private static final int LINKS_PER_EVALUATION = 100;

    /**
     * @param visits how many it has; they follow those of the day before
     * @param staff the most chains that it can have
     * @param chainPrice what each adds to the cost
     */
    record Day(int visits, int staff, long chainPrice) {}

    private final List<Day> days;
    private final Link[][] pairs;
    private final int visits;

    /** By visit for being left, and then by visit for being reached. So are the other arrays. */
    private final long[] dues;

    /** How much more often than once the links and chains that pay make use of each. */
    private final int[] excess;

    private final double[] direction;

    GroupBound(List<Day> days, Link[][] pairs) {
        this.days = days;
        this.pairs = pairs;
        visits = days.stream().mapToInt(Day::visits).sum();
        dues = new long[2 * visits];
        excess = new int[dues.length];
        direction = new double[dues.length];
    }

    /** @param dearest no link that is missing from the pairs costs less, so no due may be higher */
    long highest(long dearest, Budget budget) {
        long best = 0;
        for (int step = 0; step < STEPS && !budget.isSpent(); step++) {
            Arrays.fill(excess, -1);
            best = Math.max(best, Arrays.stream(dues).sum() + ofChains() + ofPairs(budget));
            double length = dearest * Geometric.between(FIRST_STEP, LAST_STEP, (double) step / STEPS);
            for (int at = 0; at < dues.length; at++) {
                direction[at] = MOMENTUM * direction[at] - (1 - MOMENTUM) * Math.min(excess[at], 2);
                // A chain begins for nothing, so being reached is never worth more than that.
                dues[at] = Math.min(at < visits ? dearest : 0, dues[at] + Math.round(length * direction[at]));
            }
        }
        return best;
    }

    /** A day's chains end at the visits with the highest dues for being left. */
    private long ofChains() {
        long sum = 0;
        int first = 0;
        for (Day day : days) {
            long[] sorted = Arrays.copyOfRange(dues, first, first + day.visits());
            Arrays.sort(sorted);
            int linked = day.visits() - day.staff();
            long toll = Math.max(day.chainPrice(), linked > 0 ? sorted[linked - 1] : 0);
            sum -= day.staff() * (toll - day.chainPrice());
            for (int visit = first; visit < first + day.visits(); visit++) {
                sum += Math.min(0, toll - dues[visit]);
                excess[visit] += dues[visit] > toll ? 1 : 0;
            }
            first += day.visits();
        }
        return sum;
    }

    private long ofPairs(Budget budget) {
        long sum = 0;
        long links = 0;
        for (Link[] pair : pairs) {
            long own = 0;
            for (Link link : pair) {
                own += link.forced() ? reduced(link) : Math.min(0, reduced(link));
            }
            if (own < 0) {
                sum += own;
                take(pair);
            }
            links += pair.length;
        }
        budget.count(1 + links / LINKS_PER_EVALUATION);
        return sum;
    }

    private void take(Link[] pair) {
        for (Link link : pair) {
            if (link.forced() || reduced(link) < 0) {
                excess[link.from()]++;
                excess[visits + link.to()]++;
            }
        }
    }

    private long reduced(Link link) {
        return link.price() - dues[link.from()] - dues[visits + link.to()];
    }
}
