package org.carerota.model.plan;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What turns one plan into another.
 *
 * @param visits those that differ
 * @param caregivers their seats, one visit after the other
 * @param starts theirs, in the same order
 */
public record Change(int[] visits, int[] caregivers, int[] starts) {
    public static Change between(Plan before, Plan after) {
        int[] seats = after.firstSeat();
        int[] visits = IntStream.range(0, after.starts().length)
                .filter(visit -> (after.serves(visit) && before.starts()[visit] != after.starts()[visit])
                        || !Arrays.equals(
                                before.caregivers(),
                                seats[visit],
                                seats[visit + 1],
                                after.caregivers(),
                                seats[visit],
                                seats[visit + 1]))
                .toArray();
        return new Change(
                visits,
                Arrays.stream(visits)
                        .flatMap(visit -> Arrays.stream(after.caregivers(), seats[visit], seats[visit + 1]))
                        .toArray(),
                Arrays.stream(visits).map(visit -> after.starts()[visit]).toArray());
    }

    /** A changed copy. */
    public Plan applyTo(Plan plan) {
        Plan changed = plan.copy();
        int taken = 0;
        for (int i = 0; i < visits.length; i++) {
            int first = plan.firstSeat()[visits[i]];
            int staff = plan.firstSeat()[visits[i] + 1] - first;
            System.arraycopy(caregivers, taken, changed.caregivers(), first, staff);
            changed.starts()[visits[i]] = starts[i];
            taken += staff;
        }
        return changed;
    }
}
