package org.carerota.operators.region;

/**
 * Some caregiver-days of a plan, with all that they serve.
 *
 * @param caregivers in ascending order; none for {@link #WHOLE}
 * @param days for each of them, a bit for each day that the region holds
 * @param unassigned the visits that nobody serves and that this region may take on
 * @param paidOutside see {@link Surroundings#paid}
 * @param withheld see {@link Surroundings#withheld}
 */
public record Region(int[] caregivers, long[] days, int[] unassigned, int[] paidOutside, int[] withheld) {
    /** The whole plan. */
    public static final Region WHOLE = new Region(new int[0], new long[0], new int[0], new int[0], new int[0]);

    public boolean isWhole() {
        return caregivers.length == 0;
    }

    static boolean has(long days, int day) {
        return (days >>> day & 1) != 0;
    }
}
