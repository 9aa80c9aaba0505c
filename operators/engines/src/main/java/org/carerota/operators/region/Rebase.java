package org.carerota.operators.region;

import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;

/** Carries a region's change over to a plan in which other regions have changed since. */
public final class Rebase {
    private Rebase() {}

    /** The change, but with today's caregiver on each seat that it left alone: part of a double-up may lie elsewhere. */
    public static Change onto(Plan current, Plan base, Change change) {
        int[] caregivers = change.caregivers().clone();
        int next = 0;
        for (int visit : change.visits()) {
            for (int seat = base.firstSeat()[visit]; seat < base.firstSeat()[visit + 1]; seat++) {
                if (caregivers[next] == base.caregivers()[seat]) {
                    caregivers[next] = current.caregivers()[seat];
                }
                next++;
            }
        }
        return new Change(change.visits(), caregivers, change.starts());
    }
}
