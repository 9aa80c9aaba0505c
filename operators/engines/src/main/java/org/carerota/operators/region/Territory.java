package org.carerota.operators.region;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.search.Dice;

/** Hands out regions that share no caregiver-day, no unassigned visit and no spare hour. For one thread at a time. */
public final class Territory {
    /** A region's days are the bits of a long. */
    public static final int MOST_DAYS = Long.SIZE - 1;

    private final int weeks;
    private final RegionTables tables;
    private final Workloads workloads;
    private final Nights nights;
    private final Turns turns;
    private final SpareHours spareHours;
    private final Unassigned unassigned;

    public Territory(Problem problem) {
        weeks = problem.horizon().weeks();
        tables = new RegionTables(problem);
        workloads = new Workloads(tables);
        nights = new Nights(problem);
        turns = new Turns(tables);
        spareHours = new SpareHours(problem);
        unassigned = new Unassigned(problem, tables, workloads);
    }

    /**
     * A region of about the shape wanted, or empty if nothing is free.
     *
     * @param paid the plan's paid ticks, by caregiver and day
     */
    public Optional<Region> take(Plan plan, IntBinaryOperator paid, Shape shape, Dice dice) {
        workloads.follow(plan);
        return turns.next(dice).map(seed -> {
            Region region =
                    regionOf(plan, new Cutter(tables, workloads, nights, turns, seed, dice).choose(plan, shape), dice);
            turns.hold(region);
            spareHours.grant(
                    region, paid, caregiver -> turns.free(caregiver) & tables.workable(caregiver), shape.crowding());
            return region;
        });
    }

    /** Frees the very region that {@link #take} gave. */
    public void giveBack(Region region) {
        turns.release(region);
        unassigned.takeBack(region);
        spareHours.takeBack(region);
    }

    private Region regionOf(Plan plan, Cutter.Choice choice, Dice dice) {
        int[] caregivers = IntStream.range(0, tables.caregivers)
                .filter(caregiver -> choice.days()[caregiver] != 0)
                .toArray();
        return new Region(
                caregivers,
                Arrays.stream(caregivers)
                        .mapToLong(caregiver -> choice.days()[caregiver])
                        .toArray(),
                unassigned.give(plan, caregivers, choice, dice),
                new int[caregivers.length * weeks],
                new int[caregivers.length * weeks]);
    }
}
