package org.carerota.operators.bound;

import java.util.Arrays;

/**
 * The least that one client's crews can cost: each seat has a price for each caregiver, and each caregiver whom the
 * client meets has one more. That is facility location, and any dues on the visits give a bound on it (Lagrange).
 * They are raised in turns, a part of the way at a time, as in dual ascent (Erlenkotter, 1978).
 */
final class CrewBound {
    private static final int SWEEPS = 12;

    private final long[][] prices;
    private final int[] staff;
    private final long face;
    private final long[] dues;

    /** By caregiver: what the visits' dues, beyond the prices of their seats, pay towards the face. */
    private final long[] paid;

    private CrewBound(long[][] prices, int[] staff, long face) {
        this.prices = prices;
        this.staff = staff;
        this.face = face;
        dues = new long[staff.length];
        paid = new long[prices[0].length];
    }

    /** @param prices by visit and caregiver; {@link Links#NO_LINK} for whoever cannot serve it. Enough others can. */
    static long of(long[][] prices, int[] staff, long face) {
        CrewBound crews = new CrewBound(prices, staff, face);
        for (int sweep = 0; sweep <= SWEEPS; sweep++) {
            for (int visit = 0; visit < staff.length; visit++) {
                crews.raise(
                        visit, sweep == 0 ? 0 : sweep == SWEEPS ? 1 : 1.0 / Math.min(staff.length, SWEEPS - sweep + 1));
            }
        }
        return crews.bound();
    }

    /** Towards the due at which as many caregivers' faces are paid for as the visit needs; with no part, to its seats' prices. */
    private void raise(int visit, double part) {
        pay(visit, -1);
        long[] least = new long[staff[visit]];
        Arrays.fill(least, DayLinks.NO_LINK);
        for (int caregiver = 0; caregiver < paid.length; caregiver++) {
            long price = prices[visit][caregiver];
            if (price != DayLinks.NO_LINK) {
                keepLeast(least, price + (part == 0 ? 0 : Math.max(0, face - paid[caregiver])));
            }
        }
        long best = least[least.length - 1];
        dues[visit] = part == 0 ? best : dues[visit] + Math.round(part * (best - dues[visit]));
        pay(visit, 1);
    }

    private static void keepLeast(long[] least, long price) {
        for (int at = least.length - 1; at >= 0 && price < least[at]; at--) {
            if (at + 1 < least.length) {
                least[at + 1] = least[at];
            }
            least[at] = price;
        }
    }

    private void pay(int visit, int sign) {
        for (int caregiver = 0; caregiver < paid.length; caregiver++) {
            paid[caregiver] += sign * Math.max(0, dues[visit] - prices[visit][caregiver]);
        }
    }

    private long bound() {
        long bound = Arrays.stream(paid).map(sum -> Math.min(0, face - sum)).sum();
        for (int visit = 0; visit < staff.length; visit++) {
            bound += staff[visit] * dues[visit];
        }
        return bound;
    }
}
