package org.carerota.operators.state;

import org.carerota.model.plan.Plan;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Rule;

/** Asks the rules about a visit: its crew, its start and its links, or its absence. */
public final class VisitMeter {
    private final State state;
    private final Advice advice;

    VisitMeter(State state) {
        this.state = state;
        advice = state.rules.advice;
    }

    public long absencePrice(int visit) {
        return state.problem.priceOfAbsence(state.problem.visit(visit));
    }

    /** What a start costs, while all others stay. */
    public long priceOfStart(int visit, int start) {
        return advice.priceOfStart(visit, start);
    }

    /** The start in its window that the rules wish for; of several, the nearest to a time. */
    public int wishedStart(int visit, int near) {
        return Math.max(state.visits.earliest[visit], Math.min(state.visits.latest[visit], advice.wish(visit, near)));
    }

    long price(int visit) {
        long price = state.rules.priceOfVisit(visit);
        for (int seat = state.visits.firstSeat[visit]; seat < state.visits.firstSeat[visit + 1]; seat++) {
            int caregiver = state.routes.caregiver(seat);
            price = caregiver == Plan.NOBODY ? price : Rule.plus(price, state.seatPrices.of(visit, caregiver));
        }
        return price;
    }
}
