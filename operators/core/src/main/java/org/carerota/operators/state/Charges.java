package org.carerota.operators.state;

import org.carerota.operators.rules.Cells;
import org.carerota.operators.rules.Total;
import org.carerota.operators.rules.Trail;

/** The score as a sum of charges, one for each visit, route, caregiver and set of visits, so that each is replaced alone. */
final class Charges {
    private final Cells amounts;
    private final Total overall;

    private long total;
    private int faults;
    private final Total storedTotal;
    private final Total storedFaults;

    Charges(Trail trail, int accounts) {
        amounts = trail.cells(2 * accounts, 0);
        overall = trail.total();
        storedTotal = trail.total();
        storedFaults = trail.total();
    }

    /** The amount may be {@link State#BROKEN}. */
    void charge(int account, long amount) {
        long old = amounts.wide(account);
        if (old != amount) {
            amounts.setWide(account, amount);
            replace(old, amount);
        }
    }

    long of(int account) {
        return amounts.wide(account);
    }

    /** Ends a run of charges with that for the plan as a whole, and puts the sums on the trail. */
    void close(long ofPlan) {
        replace(overall.get(), ofPlan);
        overall.set(ofPlan);
        storedTotal.set(total);
        storedFaults.set(faults);
    }

    /** Reads the sums from the trail again. */
    void restore() {
        total = storedTotal.get();
        faults = (int) storedFaults.get();
    }

    long total() {
        return total;
    }

    int faults() {
        return faults;
    }

    private void replace(long old, long amount) {
        total += (amount == State.BROKEN ? 0 : amount) - (old == State.BROKEN ? 0 : old);
        faults += (amount == State.BROKEN ? 1 : 0) - (old == State.BROKEN ? 1 : 0);
    }
}
