package org.carerota.operators.routing;

import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Term;

/** The prices of the terms that rounds can have, for one tick or one count. */
record RoundPrices(
        long travel,
        long tardiness,
        long highestTardiness,
        long waiting,
        long longestWait,
        long extraTime,
        long idleness,
        long imbalance) {

    /** More than any score, and small enough to add to. */
    static final long UNLIMITED = Long.MAX_VALUE / 8;

    /** Working time is travel and care, so its price is part of those of travel and of each visit. */
    static RoundPrices of(Objective objective) {
        return new RoundPrices(
                objective.price(Term.TRAVEL_TIME) + objective.price(Term.WORKING_TIME),
                objective.price(Term.TOTAL_TARDINESS),
                objective.price(Term.HIGHEST_TARDINESS),
                objective.price(Term.TOTAL_WAITING_TIME),
                objective.price(Term.MAX_WAITING_TIME),
                objective.price(Term.TOTAL_EXTRA_TIME),
                objective.price(Term.MAX_IDLE_TIME),
                objective.price(Term.WORKLOAD_BALANCE));
    }

    boolean countsWaiting() {
        return waiting > 0 || longestWait > 0;
    }

    /** Whether it matters how a shift is filled, beyond travel and lateness. */
    boolean countsUseOfTime() {
        return countsWaiting() || idleness > 0 || imbalance > 0;
    }
}
