package org.carerota.operators.state;

import org.carerota.operators.rules.Cells;
import org.carerota.operators.rules.Trail;

/** The score as a sum of charges, one for each visit, route, caregiver and set of visits, so that each is replaced alone. */
final class Charges {
    private final Cells amounts;
    private long total;
    private int faults;
    private final Cells totals;

    Charges(Trail trail, int accounts) {
        amounts = trail.cells(2 * accounts, 0);
        totals = trail.cells(3, 0);
    }

    /** The amount may be {@link State#BROKEN}. */
    void charge(int account, long amount) {
        long old = amounts.wide(account);
        if (old != amount) {
            amounts.setWide(account, amount);
            total += (amount == State.BROKEN ? 0 : amount) - (old == State.BROKEN ? 0 : old);
            faults += (amount == State.BROKEN ? 1 : 0) - (old == State.BROKEN ? 1 : 0);
        }
    }

    long of(int account) {
        return amounts.wide(account);
    }

    /** Puts the totals on the trail, once for many charges. */
    void store() {
        totals.setWide(0, total);
        totals.set(2, faults);
    }

    /** Follows the trail back. */
    void restore() {
        total = totals.wide(0);
        faults = totals.values[2];
    }

    long total() {
        return total;
    }

    int faults() {
        return faults;
    }
}
