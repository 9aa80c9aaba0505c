package org.carerota.model.problem;

/** Limits on paid time, in ticks. A minimum counts only for a day, or a week, that is worked. */
public record Hours(int minDay, int maxDay, int minWeek, int maxWeek, int contract) {
    public static final Hours UNLIMITED = new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, Horizon.NEVER);

    /** The square of a shortfall, over the contract. Its sum is least where all fall short in proportion. */
    public int unevenness(int shortfall) {
        return shortfall <= 0 ? 0 : (int) Math.round((double) shortfall * shortfall / contract);
    }

    public boolean hasMinimum() {
        return minDay > 0 || minWeek > 0;
    }
}
