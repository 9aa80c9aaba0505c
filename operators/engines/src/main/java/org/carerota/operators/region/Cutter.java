package org.carerota.operators.region;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.travel.Place;
import org.carerota.operators.search.Dice;

/**
 * Chooses one region among the caregiver-days that are free. It begins at the one that has waited longest, takes the
 * days that the shape asks for, and grows by whoever has most to trade with those whom it has, until it has its size.
 */
final class Cutter {
    /** Below this part of the size wanted, what is left of a day is no region, and another day is added. */
    private static final double LEAST_SIZE = 0.55;

    /** Regions any larger would use up the reserve, and each would then get back the very cut that it had. */
    private static final double MOST_SIZE = 1.12;

    /** Who has had their turn joins only for want of others. */
    private static final double EAGERNESS_OUT_OF_TURN = 0.02;

    /** Mere nearness draws a little, so that a region which is hemmed in goes on close by. */
    private static final double PULL_OF_NEARNESS = 0.01;

    /** By up to this part luck adds to a pull, so that each cut is a new one. */
    private static final double LUCK = 0.6;

    /** A busy caregiver has dealings with many, so it takes more to draw them. Even an idle one counts as this busy. */
    private static final double LEAST_INERTIA = 2;

    /** The days taken of each caregiver, the place that they are gathered round, and their share of the plan. */
    record Choice(long[] days, int centre, double share) {}

    private final RegionTables tables;
    private final Workloads workloads;
    private final Nights nights;
    private final Turns turns;
    private final Turns.Next seed;
    private final Dice dice;

    Cutter(RegionTables tables, Workloads workloads, Nights nights, Turns turns, Turns.Next seed, Dice dice) {
        this.tables = tables;
        this.workloads = workloads;
        this.nights = nights;
        this.turns = turns;
        this.seed = seed;
        this.dice = dice;
    }

    Choice choose(Plan plan, Shape shape) {
        double size = shape.share() * workloads.total();
        int[] dueByDay = loadsByDay(seed.due());
        long wanted = chooseDays(dueByDay, shape.leastDays(), size);
        // What is due on these days is shared out evenly, so that no scrap is left for the last region.
        double due = sum(dueByDay, wanted);
        double parts = Math.max(Math.rint(due / size), Math.ceil(due / size / MOST_SIZE));
        return grow(plan, wanted, due < LEAST_SIZE * size ? size : due / parts);
    }

    private long chooseDays(int[] dueByDay, int leastDays, double size) {
        double[] urgency = Arrays.stream(dueByDay)
                .mapToDouble(due -> (1 + dice.fraction()) * due)
                .toArray();
        long wanted = nights.widen(seed.caregiver(), 1L << seed.day());
        for (int day : ranked(IntStream.range(0, tables.days), other -> -urgency[other])) {
            if (Long.bitCount(wanted) < leastDays || sum(dueByDay, wanted) < LEAST_SIZE * size) {
                wanted |= 1L << day;
            }
        }
        return wanted;
    }

    private Choice grow(Plan plan, long wanted, double size) {
        int whereabouts = workloads.whereabouts(seed.caregiver());
        int centre = whereabouts == Place.NOWHERE ? dice.pick(tables.placeOf) : whereabouts;
        int[] waiting = IntStream.range(0, tables.caregivers)
                .filter(caregiver -> caregiver != seed.caregiver() && offeredLoad(caregiver, wanted) > 0)
                .toArray();
        double chanceOfIdle = size
                / Arrays.stream(waiting)
                        .map(caregiver -> offeredLoad(caregiver, wanted))
                        .sum();
        double[] eagerness = new double[tables.caregivers];
        double[] nearness = new double[tables.caregivers];
        for (int caregiver : waiting) {
            eagerness[caregiver] = eagerness(caregiver, wanted);
            nearness[caregiver] = nearness(caregiver, centre, chanceOfIdle);
        }
        Attraction attraction = new Attraction(tables, workloads, plan, wanted);
        long[] taken = new long[tables.caregivers];
        int load = 0;
        for (int next = seed.caregiver(), left = waiting.length; ; left--) {
            taken[next] = offered(next, wanted);
            load += workloads.load(next, taken[next]);
            if (load >= size || left == 0) {
                return new Choice(taken, centre, (double) load / workloads.total());
            }
            attraction.add(next);
            int keenest = highest(waiting, left, other -> eagerness[other] * (nearness[other] + attraction.on(other)));
            next = waiting[keenest];
            waiting[keenest] = waiting[left - 1];
        }
    }

    private double eagerness(int caregiver, long wanted) {
        double load = workloads.load(caregiver, wanted);
        double inTurn = workloads.load(caregiver, seed.due()[caregiver] & wanted) / load;
        return (EAGERNESS_OUT_OF_TURN + inTurn * inTurn) * (1 + LUCK * dice.fraction()) / (load + LEAST_INERTIA);
    }

    /** Nothing draws somebody who has neither clients nor a home, so lots are drawn for them. */
    private double nearness(int caregiver, int centre, double chanceOfIdle) {
        int place = workloads.whereabouts(caregiver);
        if (place == Place.NOWHERE) {
            return dice.chance(chanceOfIdle) ? Double.MAX_VALUE : 0;
        }
        return PULL_OF_NEARNESS / (1 + tables.distance(centre, place));
    }

    private long offered(int caregiver, long wanted) {
        long days = turns.free(caregiver) & wanted;
        return days == 0 ? 0 : nights.narrow(caregiver, days);
    }

    private int offeredLoad(int caregiver, long wanted) {
        return workloads.load(caregiver, offered(caregiver, wanted));
    }

    private int[] loadsByDay(long[] daysOfEach) {
        int[] loads = new int[tables.days];
        for (int caregiver = 0; caregiver < tables.caregivers; caregiver++) {
            for (long left = daysOfEach[caregiver]; left != 0; left &= left - 1) {
                loads[Long.numberOfTrailingZeros(left)] += workloads.load(caregiver, Long.lowestOneBit(left));
            }
        }
        return loads;
    }

    private static int sum(int[] byDay, long days) {
        return IntStream.range(0, byDay.length)
                .filter(day -> Region.has(days, day))
                .map(day -> byDay[day])
                .sum();
    }

    /** Where among the first so many items the key is highest. */
    private static int highest(int[] items, int count, IntToDoubleFunction key) {
        int highest = 0;
        double most = -1;
        for (int at = 0; at < count; at++) {
            double value = key.applyAsDouble(items[at]);
            if (value > most) {
                most = value;
                highest = at;
            }
        }
        return highest;
    }

    static int[] ranked(IntStream items, IntToDoubleFunction key) {
        return items.boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(item -> item)
                .toArray();
    }
}
