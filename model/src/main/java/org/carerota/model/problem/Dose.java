package org.carerota.model.problem;

/**
 * Marks a visit at which medicine is given. Two doses of a client start at least the greater of their gaps apart.
 *
 * @param gapBefore from the start of any earlier dose
 * @param gapAfter to the start of any later one
 * @param notBefore the earliest start that the last dose of the history allows
 */
public record Dose(int gapBefore, int gapAfter, int notBefore) {
    public static Dose apart(int gap) {
        return between(gap, gap);
    }

    public static Dose between(int gapBefore, int gapAfter) {
        return new Dose(gapBefore, gapAfter, -Horizon.NEVER);
    }

    public int gapTo(Dose later) {
        return Math.max(gapAfter, later.gapBefore);
    }
}
