package org.carerota.operators.improve;

import org.carerota.model.problem.Term;
import org.carerota.operators.moves.Toolkit;

/** The sizes by which the search measures its guesses and its heat. They follow the price of a changed row. */
final class Stakes {
    private final ChangedRows changed;
    private final long ownPrice;
    private final long slip;

    Stakes(Toolkit kit, ChangedRows changed) {
        this.changed = changed;
        ownPrice = kit.state.problem.objective().price(Term.CHANGED_CAREGIVERS);
        slip = Math.max(1, (long) kit.priceOfSlip());
    }

    /** What it costs to give a row to another caregiver: in a replan its weight, under a limit the price that adapts. */
    long ofRow() {
        return ownPrice + changed.price;
    }

    /** About what a move wins or loses. */
    long usual() {
        return Math.max(slip, Math.min(ofRow(), 4 * slip));
    }
}
