package org.carerota.operators.improve;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** The seats that a chain has emptied and must fill again, and the ways in which it begins. */
final class Vacancies {
    // What is emptied first, in percent, adding up. The rest is the seat and one nearby.
    private static final int SEAT_UP_TO = 45;
    private static final int STRETCH_UP_TO = 73;
    private static final int DAY_UP_TO = 78;
    private static final int CLIENT_UP_TO = 82;
    private static final int SERIES_UP_TO = 85;
    private static final int VISIT_UP_TO = 91;

    final IndexSet seats;

    /** By seat: who had it. */
    final int[] giver;

    /** The routes that the chain has edited. */
    final IndexSet edited;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Dice dice;

    Vacancies(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        dice = kit.dice;
        seats = new IndexSet(visits.visitOfSeat.length);
        giver = new int[visits.visitOfSeat.length];
        edited = new IndexSet(state.shifts.routes);
    }

    void beginAt(int seat) {
        seats.clear();
        edited.clear();
        int visit = routes.visit(seat);
        int route = routes.route(seat);
        int kind = dice.below(100);
        if (route == Routes.NONE) {
            callFor(visit);
        } else if (kind < SEAT_UP_TO) {
            vacate(seat);
        } else if (kind < STRETCH_UP_TO) {
            vacateStretch(seat, dice.flip() ? 1 : -1, 2 + dice.below(1 + dice.below(3)));
        } else if (kind < DAY_UP_TO) {
            vacateStretch(routes.first(route), 1, Integer.MAX_VALUE);
        } else if (kind < SERIES_UP_TO) {
            vacate(kind < CLIENT_UP_TO ? kit.neighbours.ofClient(visit) : state.rules.advice.fellows(visit), seat);
        } else if (kind < VISIT_UP_TO) {
            vacateAll(visit);
        } else {
            vacate(seat);
            vacate(visits.firstSeat[dice.pick(kit.neighbours.near(visit))]);
        }
        if (route != Routes.NONE && visits.group[visit] != Visit.NO_GROUP) {
            for (int member : visits.groups[visits.group[visit]]) {
                vacate(routes.seatOf(member, state.shifts.caregiverOf[route]));
            }
        }
        state.settle();
    }

    void vacate(int seat) {
        if (seat != Routes.NONE && routes.route(seat) != Routes.NONE) {
            giver[seat] = routes.caregiver(seat);
            edited.add(routes.route(seat));
            seats.add(seat);
            routes.vacate(seat);
        }
    }

    boolean hasNobody(int visit) {
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            if (routes.route(seat) != Routes.NONE) {
                return false;
            }
        }
        return true;
    }

    /** What the state's score asks for the visits that are left out meanwhile. */
    long priceOfAbsences() {
        long price = 0;
        for (int i = 0; i < seats.size(); i++) {
            int visit = routes.visit(seats.get(i));
            boolean isMissed = hasNobody(visit) || state.rules.advice.alternatives(visit).length > 0;
            price += seats.get(i) == visits.firstSeat[visit] && isMissed ? state.visitMeter.absencePrice(visit) : 0;
        }
        return price;
    }

    /** The state's faults, less the crews that are short meanwhile. */
    int otherFaults() {
        int faults = state.faults();
        for (int i = 0; i < seats.size(); i++) {
            int visit = routes.visit(seats.get(i));
            faults -= routes.seatOf(visit, Plan.NOBODY) == seats.get(i) && !hasNobody(visit) ? 1 : 0;
        }
        return faults;
    }

    /** A visit that is left out; on a day that is not needed, in place of another of its days. */
    private void callFor(int visit) {
        int[] days = state.rules.advice.alternatives(visit);
        int offset = dice.below(days.length + 1);
        for (int i = 0; i < days.length && !state.rules.advice.isWanted(visit); i++) {
            vacateAll(days[(offset + i) % days.length]);
            if (seats.size() > 0) {
                seats.clear();
                break;
            }
        }
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            giver[seat] = Plan.NOBODY;
            seats.add(seat);
        }
    }

    private void vacateAll(int visit) {
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            vacate(seat);
        }
    }

    /** A seat, and all that its caregiver has of some visits. */
    private void vacate(int[] fellows, int seat) {
        int caregiver = routes.caregiver(seat);
        vacate(seat);
        for (int fellow : fellows) {
            vacate(routes.seatOf(fellow, caregiver));
        }
    }

    private void vacateStretch(int first, int way, int length) {
        int seat = first;
        for (int left = length; left > 0 && seat != Routes.NONE; left--) {
            int beyond = routes.beside(seat, way);
            vacate(seat);
            seat = beyond;
        }
    }
}
