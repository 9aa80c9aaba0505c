package org.carerota.operators.moves;

import org.carerota.model.problem.Visit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Ruin and recreate: empties a few seats that have to do with each other, and fills them again one by one. */
public final class Rebuild implements Move {
    /** Which seats are emptied. */
    public enum Ruin {
        /** A stretch of each of a few routes that pass near the visit. */
        STRETCHES,
        /** All that one caregiver has with the visit's client, so that the client may see one face fewer. */
        ACQUAINTANCE,
        /** All that one caregiver has on the visit's day, so that they have it off. */
        DAY,
        /** The visits that should start when this one does, so that they may all find another time and other rounds. */
        SERIES
    }

    private static final int MOST_STRETCHES = 3;
    private static final int LONGEST_STRETCH = 3;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Dice dice;
    private final Insertion insertion;
    private final Ruin ruin;
    private final IndexSet ruined;
    private final int[] order;

    public Rebuild(Toolkit kit, Ruin ruin) {
        this.kit = kit;
        this.ruin = ruin;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        dice = kit.dice;
        insertion = new Insertion(kit);
        ruined = new IndexSet(visits.count);
        order = new int[visits.count];
    }

    /** Unlike other moves, it also takes a visit that is left out, and tries to make room for it. */
    @Override
    public boolean attempt(int visit, long limit) {
        ruined.clear();
        insertion.shunned.clear();
        boolean wasServed = routes.serves(visit);
        ruined.add(visit);
        if (!wasServed) {
            makeRoomFor(visit);
        } else if (ruin == Ruin.ACQUAINTANCE) {
            ruinAcquaintance(visit);
        } else if (ruin == Ruin.DAY) {
            ruinDay(visit);
        } else if (ruin == Ruin.SERIES) {
            ruinSeries(visit);
        } else {
            ruinStretches(visit);
        }
        if (kit.finisher.settle(Integer.MAX_VALUE)) {
            kit.finisher.tidy();
        }
        return recreate(wasServed) && state.isValid() && state.score() <= limit;
    }

    private boolean recreate(boolean wasServed) {
        for (int i = 0; i < ruined.size(); i++) {
            order[i] = ruined.get(ruined.size() - 1 - i);
        }
        // A visit that was left out stays at the end, and so goes in first.
        dice.shuffle(order, wasServed ? ruined.size() : ruined.size() - 1);
        int leftOut = 0;
        for (int i = ruined.size() - 1; i >= 0; i--) {
            int visit = order[i];
            if (!insertion.serveNearby(visit) && (wasServed || !insertion.serveAnywhere(visit))) {
                if (wasServed || i == ruined.size() - 1 || ++leftOut > 2) {
                    return false;
                }
                routes.leaveOut(visit);
                state.settle();
            }
        }
        return true;
    }

    private void ruinAcquaintance(int visit) {
        int caregiver = routes.caregiver(visits.firstSeat[visit] + dice.below(visits.staff(visit)));
        for (int other : kit.neighbours.ofClient(visit)) {
            vacate(routes.seatOf(other, caregiver));
        }
        insertion.shunned.add(caregiver);
    }

    private void ruinDay(int visit) {
        int route = routes.route(visits.firstSeat[visit] + dice.below(visits.staff(visit)));
        while (routes.first(route) != Routes.NONE) {
            vacate(routes.first(route));
        }
        insertion.shunned.add(state.shifts.caregiverOf[route]);
    }

    private void ruinSeries(int visit) {
        for (int fellow : state.rules.advice.fellows(visit)) {
            if (routes.serves(fellow)) {
                ruined.add(fellow);
                routes.leaveOut(fellow);
            }
        }
    }

    private void ruinStretches(int visit) {
        int[] near = kit.neighbours.near(visit);
        vacateAround(visit);
        for (int more = dice.below(MOST_STRETCHES); more > 0; more--) {
            vacateAround(near[dice.below(1 + dice.below(near.length))]);
        }
    }

    /** Clears what stands in the way for as many caregivers as the visit needs, among those who could serve it. */
    private void makeRoomFor(int visit) {
        int caregivers = state.problem.caregivers().size();
        int start = dice.between(
                visits.earliest[visit],
                Math.min(
                        visits.latest[visit],
                        visits.earliest[visit] + state.problem.horizon().midnight(1)));
        int wanted = visits.staff(visit);
        int offset = dice.below(caregivers);
        for (int i = 0; i < caregivers && wanted > 0; i++) {
            int caregiver = (offset + i) % caregivers;
            int route = state.shifts.routeFor(visit, caregiver);
            if (state.shifts.nearest(route, visit, start) != ShiftTable.NONE
                    && state.seatPrices.allows(visit, caregiver)) {
                int reach = dice.below(2 * kit.neighbours.usualLength);
                vacateBetween(route, start - reach, start + visits.duration[visit] + reach);
                // It may be the caregiver's hours that are in the way, and those are won on any day.
                int anyRoute = caregiver * state.shifts.days + dice.below(state.shifts.days);
                vacate(dice.chance(0.7) ? Routes.NONE : dice.flip() ? routes.first(anyRoute) : routes.last(anyRoute));
                wanted--;
            }
        }
        releaseBonds(visit);
    }

    /** At times, takes out the visits that fix who may serve this one, or when. */
    private void releaseBonds(int visit) {
        int group = visits.group[visit];
        if (group != Visit.NO_GROUP && dice.flip()) {
            for (int member : visits.groups[group]) {
                routes.leaveOut(member);
                ruined.add(member);
            }
        }
        for (int rival : state.rules.advice.alternatives(visit)) {
            if (routes.serves(rival) && dice.flip()) {
                routes.leaveOut(rival);
                ruined.add(rival);
            }
        }
        for (int tie = 0; tie < visits.ties[visit].length; tie += 3) {
            if (dice.flip()) {
                routes.leaveOut(visits.ties[visit][tie]);
                ruined.add(visits.ties[visit][tie]);
            }
        }
    }

    private void vacateBetween(int route, int from, int to) {
        for (int seat = routes.first(route); seat != Routes.NONE; ) {
            int next = routes.next(seat);
            if (routes.end(routes.visit(seat)) > from && routes.start(routes.visit(seat)) < to) {
                vacate(seat);
            }
            seat = next;
        }
    }

    private void vacateAround(int visit) {
        int seat = visits.firstSeat[visit] + dice.below(visits.staff(visit));
        int way = dice.flip() ? 1 : -1;
        for (int left = 1 + dice.below(LONGEST_STRETCH);
                left > 0 && seat != Routes.NONE && routes.route(seat) != Routes.NONE;
                left--) {
            int beyond = routes.beside(seat, way);
            vacate(seat);
            seat = beyond;
        }
    }

    private void vacate(int seat) {
        if (seat != Routes.NONE) {
            ruined.add(routes.visit(seat));
            routes.vacate(seat);
        }
    }
}
