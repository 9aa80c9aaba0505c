package org.carerota.operators.draft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** The edits of seats behind a {@link Draft}. Each tells whether it left the plan valid; if not, the draft undoes it. */
final class Seating {
    /** Seating a visit is about so many evaluations, and asking so many caregivers is one more. */
    private static final int EVALUATIONS_PER_VISIT = 2;

    private static final int CAREGIVERS_PER_EVALUATION = 5;

    private final Toolkit kit;
    private final State state;
    private final Routes routes;
    private final VisitTable visits;
    private final Insertion insertion;
    private final Budget budget;

    Seating(Toolkit kit, Budget budget) {
        this.kit = kit;
        this.budget = budget;
        state = kit.state;
        routes = state.routes;
        visits = state.visits;
        insertion = new Insertion(kit);
    }

    boolean suits(int visit, int caregiver) {
        return state.shifts.nearest(state.shifts.routeFor(visit, caregiver), visit, 0) != ShiftTable.NONE
                && state.seatPrices.allows(visit, caregiver);
    }

    /** False if one of the caregiver's visits must overlap this one, wherever in their windows the two start. */
    boolean hasRoom(int visit, int caregiver) {
        int route = state.shifts.routeFor(visit, caregiver);
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            if (!canPrecede(visit, routes.visit(seat)) && !canPrecede(routes.visit(seat), visit)) {
                return false;
            }
        }
        return true;
    }

    boolean differs(int visit, Plan plan) {
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            if (routes.caregiver(seat) != plan.caregivers()[seat]) {
                return true;
            }
        }
        return routes.start(visit) != plan.starts()[visit] && routes.serves(visit);
    }

    boolean copy(int[] copied, Plan plan) {
        budget.count(copied.length);
        Arrays.stream(copied).forEach(routes::leaveOut);
        for (int visit : copied) {
            routes.setStart(visit, plan.starts()[visit]);
            for (int seat = visits.firstSeat[visit]; plan.serves(visit) && seat < visits.firstSeat[visit + 1]; seat++) {
                routes.fill(seat, plan.caregivers()[seat]);
            }
        }
        return state.settle();
    }

    boolean leaveOut(int[] leaving) {
        budget.count(leaving.length);
        for (int visit : leaving) {
            routes.leaveOut(visit);
        }
        return finish();
    }

    boolean serveBy(int[] wanting, int[] crew) {
        for (int visit : wanting) {
            budget.count(EVALUATIONS_PER_VISIT);
            if (!routes.serves(visit) && !insertion.serveBy(visit, crew)) {
                return false;
            }
        }
        return true;
    }

    /** Unlike the other edits, it leaves the plan valid even where it fails for some of the visits. */
    boolean serveAnywhere(int[] wanting, int shunned) {
        if (shunned != Plan.NOBODY) {
            insertion.shunned.add(shunned);
        }
        boolean all = true;
        for (int visit : wanting) {
            budget.count(EVALUATIONS_PER_VISIT + state.problem.caregivers().size() / CAREGIVERS_PER_EVALUATION);
            all &= routes.serves(visit) || (!budget.isSpent() && insertion.serveAnywhere(visit));
        }
        insertion.shunned.clear();
        return all;
    }

    boolean serveAfter(int visit, int caregiver, int previousVisit) {
        budget.count(EVALUATIONS_PER_VISIT);
        int route = state.shifts.routeFor(visit, caregiver);
        int previous = previousVisit == Routes.NONE ? Routes.NONE : routes.seatOf(previousVisit, caregiver);
        boolean follows = previous != Routes.NONE && routes.route(previous) == route;
        if (routes.serves(visit) || !suits(visit, caregiver) || (previousVisit != Routes.NONE && !follows)) {
            return false;
        }
        int next = routes.visit(routes.after(route, previous));
        int start = state.visitMeter.wishedStart(visit, visits.earliest[visit]);
        if (follows) {
            start = routes.end(previousVisit) + state.legs.between(caregiver, previousVisit, visit);
        } else if (next != Routes.NONE) {
            start = routes.start(next) - state.legs.between(caregiver, visit, next) - visits.duration[visit];
        }
        routes.setStart(visit, state.problem.visit(visit).starts().nearestTo(start));
        routes.fillAfter(visits.firstSeat[visit], route, previous);
        return kit.pushes.fit(visits.firstSeat[visit]) && finish();
    }

    /** Each of the two caregivers takes the seats that the other has on these visits. */
    boolean exchange(int[] shared, int one, int other) {
        int[] ofOne = seatsOf(shared, one);
        int[] ofOther = seatsOf(shared, other);
        if (!suitsAll(ofOne, other) || !suitsAll(ofOther, one)) {
            return false;
        }
        budget.count(shared.length);
        int[] all =
                IntStream.concat(Arrays.stream(ofOne), Arrays.stream(ofOther)).toArray();
        Arrays.stream(all).forEach(routes::vacate);
        Arrays.stream(ofOne).forEach(seat -> routes.fill(seat, other));
        Arrays.stream(ofOther).forEach(seat -> routes.fill(seat, one));
        return Arrays.stream(all).allMatch(kit.pushes::fit) && finish();
    }

    private int[] seatsOf(int[] ofVisits, int caregiver) {
        return Arrays.stream(ofVisits)
                .map(visit -> routes.seatOf(visit, caregiver))
                .filter(seat -> seat != Routes.NONE)
                .toArray();
    }

    private boolean suitsAll(int[] seats, int caregiver) {
        return Arrays.stream(seats).allMatch(seat -> suits(routes.visit(seat), caregiver));
    }

    private boolean canPrecede(int earlier, int later) {
        return visits.earliest[earlier] + visits.duration[earlier] <= visits.latest[later];
    }

    private boolean finish() {
        return kit.finisher.finish(Long.MAX_VALUE);
    }
}
