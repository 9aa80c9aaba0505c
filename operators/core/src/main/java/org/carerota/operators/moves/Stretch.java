package org.carerota.operators.moves;

import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Consecutive seats of one route, perhaps none, and the seats on either side of them. */
final class Stretch {
    static final int LONGEST = 24;

    final int[] seats = new int[LONGEST];
    int size;
    int route;
    int caregiver;
    int before;
    int after;

    private final State state;
    private final Routes routes;

    Stretch(State state) {
        this.state = state;
        routes = state.routes;
    }

    /** The seats whose middles lie from one time up to another. */
    void select(int newRoute, int from, int to) {
        route = newRoute;
        caregiver = state.shifts.caregiverOf[route];
        before = Routes.NONE;
        size = 0;
        for (after = routes.first(route); after != Routes.NONE && size < LONGEST; after = routes.next(after)) {
            int visit = state.visits.visitOfSeat[after];
            int middle = routes.start(visit) + state.visits.duration[visit] / 2;
            if (middle < from) {
                before = after;
            } else if (middle < to) {
                seats[size++] = after;
            } else {
                break;
            }
        }
    }

    int visit(int position) {
        return state.visits.visitOfSeat[seats[position]];
    }

    /** Whether windows and shifts leave any hope that another stretch fits in this one's place. */
    boolean couldHold(Stretch guests) {
        VisitTable visits = state.visits;
        int at = routes.visit(before);
        int free = at == Routes.NONE ? 0 : visits.earliest[at] + visits.duration[at];
        for (int i = 0; i < guests.size; i++) {
            int visit = guests.visit(i);
            int start = at == Routes.NONE ? 0 : free + state.legs.between(caregiver, at, visit);
            if (start > visits.latest[visit] || state.shifts.nearest(route, visit, start) == ShiftTable.NONE) {
                return false;
            }
            free = Math.max(start, visits.earliest[visit]) + visits.duration[visit];
            at = visit;
        }
        int next = routes.visit(after);
        return at == Routes.NONE
                || next == Routes.NONE
                || free + state.legs.between(caregiver, at, next) <= visits.latest[next];
    }

    /** Links the vacated seats of another stretch in this one's place. */
    void receive(Stretch guests) {
        for (int i = 0; i < guests.size; i++) {
            routes.fillAfter(guests.seats[i], route, i == 0 ? before : guests.seats[i - 1]);
        }
    }

    void vacate() {
        for (int i = 0; i < size; i++) {
            routes.vacate(seats[i]);
        }
    }
}
