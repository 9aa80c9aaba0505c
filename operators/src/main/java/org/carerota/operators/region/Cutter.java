package org.carerota.operators.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Dice;

/**
 * Chooses one region among the caregiver-days that are free. It begins at the one that has waited longest, takes the
 * days that the shape asks for, and gathers the caregivers of the clients nearby until the region has its size.
 */
final class Cutter {
    /** So much less or more than the size wanted is better than to add a day, or to leave a few caregivers behind. */
    private static final double LEEWAY = 0.25;
    /** How much further away a caregiver seems who is free on none of the days than one who is free on all. */
    private static final double BUSY_DETOUR = 3;

    /** How much luck and the time waited count against distance. */
    private static final double BLUR = 0.3;

    /** The urgency of a caregiver who has just been leased; it grows by one with each turn waited. */
    private static final double LEAST_URGENCY = 0.25;

    /** The days taken of each caregiver, the place that they are gathered round, and their share of the plan. */
    record Choice(long[] days, int centre, double share) {}

    private final Survey survey;
    private final Nights nights;
    private final Plan plan;
    private final long[] free;
    private final long[] waited;
    private final Dice dice;
    private final int days;
    private final int[] loads;

    /** @param waited how long ago each caregiver-day was last leased, in leases */
    Cutter(Survey survey, Nights nights, Plan plan, long[] free, long[] waited, Dice dice) {
        this.survey = survey;
        this.nights = nights;
        this.plan = plan;
        this.free = free;
        this.waited = waited;
        this.dice = dice;
        loads = survey.loads(plan);
        days = loads.length / free.length;
    }

    /** Empty if nothing is free. */
    Optional<Choice> choose(Shape shape) {
        int seed = longestWaiting();
        if (seed < 0) {
            return Optional.empty();
        }
        double total = Arrays.stream(loads).sum();
        double size = shape.share() * total;
        long wanted = chooseDays(seed / days, seed % days, shape.leastDays(), size);
        int centre = survey.placeServedBy(plan, seed / days, dice);
        double limit = freeLoad(wanted) <= (1 + LEEWAY) * size ? total : size;
        long[] taken = new long[free.length];
        int load = 0;
        for (int caregiver : nearestFirst(seed, centre, wanted, shape)) {
            if (load < limit) {
                taken[caregiver] = offered(caregiver, wanted);
                load += load(caregiver, taken[caregiver]);
            }
        }
        return Optional.of(new Choice(taken, centre, load / total));
    }

    private int longestWaiting() {
        int longest = -1;
        int equals = 0;
        for (int cell = 0; cell < loads.length; cell++) {
            if (loads[cell] > 0 && Region.has(free[cell / days], cell % days)) {
                if (longest < 0 || waited[cell] > waited[longest]) {
                    longest = cell;
                    equals = 1;
                } else if (waited[cell] == waited[longest] && dice.below(++equals) == 0) {
                    longest = cell;
                }
            }
        }
        return longest;
    }

    private long chooseDays(int caregiver, int firstDay, int leastDays, double size) {
        double[] urgency = new double[days];
        Arrays.setAll(
                urgency,
                day -> dice.fraction() * (Region.has(free[caregiver], day) ? 1 + waited[caregiver * days + day] : -1));
        long wanted = nights.widen(caregiver, 1L << firstDay);
        for (int day : ranked(IntStream.range(0, days), other -> -urgency[other])) {
            if (Long.bitCount(wanted) < leastDays || freeLoad(wanted) < (1 - LEEWAY) * size) {
                wanted |= 1L << day;
            }
        }
        return wanted;
    }

    private int[] nearestFirst(int seed, int centre, long wanted, Shape shape) {
        double[] distances = survey.distances(plan, centre);

        IntPredicate isOnOffer = caregiver -> load(caregiver, offered(caregiver, wanted)) > 0;
        for (int caregiver = 0; caregiver < free.length; caregiver++) {
            double busy = 1 - load(caregiver, offered(caregiver, wanted)) / Math.max(1.0, load(caregiver, wanted));
            double urgency = LEAST_URGENCY + shape.share() * (double) waited[caregiver * days + seed % days];
            double luck = StrictMath.pow((1 - dice.fraction()) / (urgency * urgency), BLUR);
            distances[caregiver] = (1 + distances[caregiver]) * (1 + BUSY_DETOUR * busy) * luck;
        }
        distances[seed / days] = 0;
        return ranked(IntStream.range(0, free.length).filter(isOnOffer), caregiver -> distances[caregiver]);
    }

    private long offered(int caregiver, long wanted) {
        return nights.narrow(caregiver, free[caregiver] & wanted);
    }

    private int freeLoad(long wanted) {
        return IntStream.range(0, free.length)
                .map(caregiver -> load(caregiver, offered(caregiver, wanted)))
                .sum();
    }

    private int load(int caregiver, long onDays) {
        int load = 0;
        for (int day = 0; day < days; day++) {
            load += Region.has(onDays, day) ? loads[caregiver * days + day] : 0;
        }
        return load;
    }

    static int[] ranked(IntStream items, IntToDoubleFunction key) {
        return items.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(item -> item)
                .toArray();
    }
}
