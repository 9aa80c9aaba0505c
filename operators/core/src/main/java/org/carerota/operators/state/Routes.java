package org.carerota.operators.state;

import java.util.function.IntToDoubleFunction;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.operators.internal.rules.Rulebook;
import org.carerota.operators.rules.Cells;
import org.carerota.operators.rules.PlanView;
import org.carerota.operators.rules.RuleContext;
import org.carerota.operators.rules.Trail;

/** The plan while it is searched: each route is a linked list of seats. Edits are priced when the state settles. */
public final class Routes implements PlanView {
    public static final int NONE = -1;

    final IndexSet editedVisits;
    final IndexSet editedRoutes;
    private final VisitTable visits;
    private final ShiftTable shifts;

    private final LegTable travel;

    final Legs legs;
    final Rulebook rules;
    final Meetings meetings;

    private final Cells starts;
    private final Cells routeOfSeat;
    private final Cells nexts;
    private final Cells previouses;
    private final Cells firsts;
    private final Cells lasts;

    Routes(Problem problem, CompiledProblem compiled, Trail trail, IntToDoubleFunction loyalty) {
        visits = compiled.visits;
        shifts = compiled.shifts;
        travel = compiled.legs;
        legs = new Legs(compiled, this);

        int seats = visits.visitOfSeat.length;
        editedVisits = new IndexSet(visits.count);
        editedRoutes = new IndexSet(shifts.routes);
        starts = trail.cells(visits.count, 0);
        routeOfSeat = trail.cells(seats, NONE);
        nexts = trail.cells(seats, NONE);
        previouses = trail.cells(seats, NONE);
        firsts = trail.cells(shifts.routes, NONE);
        lasts = trail.cells(shifts.routes, NONE);
        // The rules read these routes, which tell the meetings of each edit.
        rules = new Rulebook(new RuleContext(problem, this, legs, visits.firstSeat, trail, loyalty));
        meetings = new Meetings(problem, visits, rules, trail);
    }

    @Override
    public int start(int visit) {
        return starts.values[visit];
    }

    @Override
    public int end(int visit) {
        return starts.values[visit] + visits.duration[visit];
    }

    @Override
    public boolean serves(int visit) {
        return route(visits.firstSeat[visit]) != NONE;
    }

    /** {@link #NONE} for the seat {@link #NONE}. */
    @Override
    public int visit(int seat) {
        return seat == NONE ? NONE : visits.visitOfSeat[seat];
    }

    @Override
    public int route(int seat) {
        return routeOfSeat.values[seat];
    }

    @Override
    public int caregiver(int seat) {
        return route(seat) == NONE ? Plan.NOBODY : shifts.caregiverOf[route(seat)];
    }

    /** The seat that a caregiver has on a visit, or {@link #NONE}. */
    @Override
    public int seatOf(int visit, int caregiver) {
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            if (caregiver(seat) == caregiver) {
                return seat;
            }
        }
        return NONE;
    }

    @Override
    public int first(int route) {
        return firsts.values[route];
    }

    @Override
    public int last(int route) {
        return lasts.values[route];
    }

    @Override
    public int next(int seat) {
        return nexts.values[seat];
    }

    @Override
    public int previous(int seat) {
        return previouses.values[seat];
    }

    /** The next seat if {@code way} is positive, else the previous. */
    public int beside(int seat, int way) {
        return way > 0 ? next(seat) : previous(seat);
    }

    /** The seat that follows one, where {@link #NONE} stands for the start of the route. */
    public int after(int route, int seat) {
        return seat == NONE ? first(route) : next(seat);
    }

    /** The last seat of a route that comes before a visit at its present start. */
    public int seatBefore(int route, int visit) {
        int seat = last(route);
        while (seat != NONE && !isBefore(visit(seat), visit)) {
            seat = previous(seat);
        }
        return seat;
    }

    /** The order of {@link Rota.Stop#BY_TIME}. */
    @Override
    public boolean isBefore(int visit, int other) {
        if (start(visit) != start(other)) {
            return start(visit) < start(other);
        }
        return end(visit) != end(other) ? end(visit) < end(other) : visit < other;
    }

    /** Changes a start, and no route's order. */
    public void setStart(int visit, int start) {
        starts.set(visit, start);
        editedVisits.add(visit);
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            if (route(seat) != NONE) {
                editedRoutes.add(route(seat));
            }
        }
    }

    /** Gives an empty seat to a caregiver, in order of time. */
    public void fill(int seat, int caregiver) {
        int route = shifts.routeFor(visit(seat), caregiver);
        fillAfter(seat, route, seatBefore(route, visit(seat)));
    }

    /** Puts an empty seat in the route that {@link ShiftTable#routeFor} names, after another or else first. */
    public void fillAfter(int seat, int route, int previous) {
        join(route, seat, after(route, previous));
        join(route, previous, seat);
        routeOfSeat.set(seat, route);
        meetings.add(visit(seat), shifts.caregiverOf[route], 1);
        crewChanged(visit(seat), route);
    }

    public void vacate(int seat) {
        int route = route(seat);
        if (route != NONE) {
            join(route, previous(seat), next(seat));
            routeOfSeat.set(seat, NONE);
            // So that the cells depend on the plan alone, and a teammate can copy those that change.
            nexts.set(seat, NONE);
            previouses.set(seat, NONE);
            meetings.add(visit(seat), shifts.caregiverOf[route], -1);
            crewChanged(visit(seat), route);
        }
    }

    public void leaveOut(int visit) {
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            vacate(seat);
        }
    }

    private void crewChanged(int visit, int route) {
        editedVisits.add(visit);
        editedRoutes.add(route);
        // A passenger who stays may have won or lost a lift.
        for (int seat = visits.firstSeat[visit]; travel.hasLifts && seat < visits.firstSeat[visit + 1]; seat++) {
            if (route(seat) != NONE && travel.takesLifts(caregiver(seat))) {
                editedRoutes.add(route(seat));
            }
        }
    }

    private void join(int route, int earlier, int later) {
        if (earlier == NONE) {
            firsts.set(route, later);
        } else {
            nexts.set(earlier, later);
        }
        if (later == NONE) {
            lasts.set(route, earlier);
        } else {
            previouses.set(later, earlier);
        }
    }
}
