package org.carerota.operators.timing;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** How far a visit can move before it meets something. A <i>way</i> is +1 for later and -1 for earlier. Distances are in ticks, and whole steps. */
final class Leeway {
    private final State state;
    private final Routes routes;
    private final ShiftTable shifts;
    private final Advice advice;

    Leeway(State state) {
        this.state = state;
        routes = state.routes;
        shifts = state.shifts;
        advice = state.rules.advice;
    }

    int inWindow(int visit, int way) {
        return advice.down(
                way > 0
                        ? state.visits.latest[visit] - routes.start(visit)
                        : routes.start(visit) - state.visits.earliest[visit]);
    }

    /** In its shift, and by the rules. Unlimited for a visit that is in no shift yet. */
    int inRoute(int seat, int way) {
        int visit = routes.visit(seat);
        int shift = shifts.holding(routes.route(seat), routes.start(visit), routes.end(visit));
        if (shift == ShiftTable.NONE) {
            return Horizon.NEVER;
        }
        return advice.down(Math.min(
                byRules(seat, way),
                way > 0 ? shifts.to[shift] - routes.end(visit) : routes.start(visit) - shifts.from[shift]));
    }

    int byRules(int seat, int way) {
        return advice.leeway(seat, routes.start(routes.visit(seat)), way);
    }

    /** The time between a seat and its neighbour that is not travel; negative if there is too little. */
    int gap(int seat, int neighbour, int way) {
        int earlier = routes.visit(way > 0 ? seat : neighbour);
        int later = routes.visit(way > 0 ? neighbour : seat);
        return routes.start(later) - routes.end(earlier) - state.legs.between(routes.caregiver(seat), earlier, later);
    }

    /** What the rules would like to keep of that gap. On a step, it may come out a little shorter. */
    int slack(int seat, int neighbour, int way) {
        if (!advice.wantsSlack()) {
            return 0;
        }
        int earlier = way > 0 ? seat : neighbour;
        int leg = state.legs.between(
                routes.caregiver(seat), routes.visit(earlier), routes.visit(way > 0 ? neighbour : seat));
        return Math.max(0, advice.slackAfter(earlier, leg) - advice.step() / 2);
    }

    /** Until the link at this position of {@link VisitTable#ties} is taut. */
    int inTie(int visit, int tie, int way) {
        int[] ties = state.visits.ties[visit];
        if (!routes.serves(ties[tie])) {
            return Horizon.NEVER;
        }
        int later = routes.start(ties[tie]) - routes.start(visit);
        return advice.down(way > 0 ? later - ties[tie + 1] : ties[tie + 2] - later);
    }
}
