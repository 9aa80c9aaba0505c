package org.carerota.model.problem;

import java.util.List;

/**
 * The limits of a caregiver that a profile lets a plan pass, at a price.
 *
 * @param shifts a visit that lies in none of them is outside the shift; empty where shifts are hard
 * @param maxDay paid time in a day beyond it is overtime
 */
public record SoftLimits(List<Shift> shifts, int maxDay) {
    public static final SoftLimits NONE = new SoftLimits(List.of(), Horizon.NEVER);

    public SoftLimits {
        shifts = List.copyOf(shifts);
    }

    public boolean isOutsideShift(int start, int end) {
        for (int i = 0; i < shifts.size(); i++) {
            if (shifts.get(i).holds(start, end)) {
                return false;
            }
        }
        return !shifts.isEmpty();
    }

    public int overtime(int paidInDay) {
        return Math.max(0, paidInDay - maxDay);
    }
}
