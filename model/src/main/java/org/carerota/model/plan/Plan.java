package org.carerota.model.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.problem.Problem;

/**
 * Who serves each visit, and when it starts. A visit has a <i>seat</i> for each caregiver that it needs; all of its
 * seats are filled, or none. Whoever hands a plan on does not change its arrays afterwards.
 *
 * @param firstSeat where each visit's seats begin, and last the number of seats; the same for all plans of a problem
 * @param caregivers by seat, or {@link #NOBODY}
 * @param starts by visit; meaningless for one that is not served
 */
public record Plan(int[] firstSeat, int[] caregivers, int[] starts) {
    public static final int NOBODY = -1;

    /** The plan that serves nothing. */
    public static Plan empty(Problem problem) {
        int[] firstSeat = new int[problem.visits().size() + 1];
        Arrays.setAll(
                firstSeat,
                visit -> visit == 0
                        ? 0
                        : firstSeat[visit - 1] + problem.visit(visit - 1).staff());
        int[] caregivers = new int[firstSeat[firstSeat.length - 1]];
        Arrays.fill(caregivers, NOBODY);
        return new Plan(
                firstSeat,
                caregivers,
                problem.visits().stream()
                        .mapToInt(visit -> visit.starts().from())
                        .toArray());
    }

    public Plan copy() {
        return new Plan(firstSeat, caregivers.clone(), starts.clone());
    }

    public boolean serves(int visit) {
        return caregivers[firstSeat[visit]] != NOBODY;
    }

    /** The caregivers of a visit; none if it is not served. */
    public int[] crew(int visit) {
        return serves(visit) ? Arrays.copyOfRange(caregivers, firstSeat[visit], firstSeat[visit + 1]) : new int[0];
    }

    public IntStream unassigned() {
        return IntStream.range(0, starts.length).filter(visit -> !serves(visit));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Plan plan
                && Arrays.equals(caregivers, plan.caregivers)
                && IntStream.range(0, starts.length).allMatch(v -> !serves(v) || starts[v] == plan.starts[v]);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(caregivers);
    }

    @Override
    public String toString() {
        return "Plan" + Arrays.toString(caregivers) + Arrays.toString(starts);
    }
}
