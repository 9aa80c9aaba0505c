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

    private final int days;
    private final int weeks;
    private final Survey survey;
    private final Nights nights;
    private final SpareHours spareHours;
    private final Unassigned unassigned;
    /** By caregiver, a bit for each day that no region holds. */
    private final long[] free;
    /** At {@code caregiver * days + day}, how many regions have been handed out since one held it. */
    private final long[] waited;

    public Territory(Problem problem) {
        days = problem.horizon().days();
        weeks = problem.horizon().weeks();
        survey = new Survey(problem);
        nights = new Nights(problem);
        spareHours = new SpareHours(problem);
        unassigned = new Unassigned(problem, survey);
        free = new long[problem.caregivers().size()];
        Arrays.fill(free, (1L << days) - 1);
        waited = new long[free.length * days];
    }

    /**
     * A region of about the shape wanted, or empty if nothing is free.
     *
     * @param paid the plan's paid ticks, by caregiver and day
     */
    public Optional<Region> take(Plan plan, IntBinaryOperator paid, Shape shape, Dice dice) {
        return new Cutter(survey, nights, plan, free, waited, dice)
                .choose(shape)
                .map(choice -> {
                    int[] caregivers = IntStream.range(0, free.length)
                            .filter(caregiver -> choice.days()[caregiver] != 0)
                            .toArray();
                    Region region = new Region(
                            caregivers,
                            Arrays.stream(caregivers)
                                    .mapToLong(caregiver -> choice.days()[caregiver])
                                    .toArray(),
                            unassigned.give(plan, caregivers, choice, dice),
                            new int[caregivers.length * weeks],
                            new int[caregivers.length * weeks]);
                    Arrays.setAll(free, caregiver -> free[caregiver] & ~choice.days()[caregiver]);
                    Arrays.setAll(
                            waited, cell -> Region.has(choice.days()[cell / days], cell % days) ? 0 : waited[cell] + 1);
                    spareHours.grant(
                            region, paid, caregiver -> free[caregiver] & survey.workable(caregiver), shape.crowding());
                    return region;
                });
    }

    /** Frees the very region that {@link #take} gave. */
    public void giveBack(Region region) {
        for (int i = 0; i < region.caregivers().length; i++) {
            free[region.caregivers()[i]] |= region.days()[i];
        }
        unassigned.takeBack(region);
        spareHours.takeBack(region);
    }
}
