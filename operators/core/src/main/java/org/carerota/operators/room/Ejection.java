package org.carerota.operators.room;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Clears a place for a visit that is left out, and serves again as many as it can of those that were there. */
final class Ejection {
    /** Beyond so many caregivers, only a sample is asked to take a visit on. */
    private static final int MOST_ASKED = 120;

    private static final int MOST_EJECTED = 3;
    private static final int TRIES_FOR_A_HOST = 12;

    /** The visits that the last call left out. */
    final IndexSet ejected;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Dice dice;
    private final Insertion insertion;
    private final IndexSet cleared;
    private final int[] everyone;
    private final int[] asked;

    Ejection(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        dice = kit.dice;
        insertion = new Insertion(kit);
        cleared = new IndexSet(visits.count);
        ejected = new IndexSet(visits.count);
        everyone = dice.order(state.problem.caregivers().size());
        asked = new int[Math.min(MOST_ASKED, everyone.length)];
    }

    /**
     * Tells whether the visit is served, and the state valid; if not, the caller undoes it.
     *
     * @param failures by visit: those with the most go back first
     */
    boolean makeRoomFor(int visit, int[] failures) {
        cleared.clear();
        ejected.clear();
        if (failures[visit] % 8 == 0 && insertion.serveAnywhere(visit)) {
            return state.isValid();
        }
        int latest = Math.min(
                visits.latest[visit],
                visits.earliest[visit] + state.problem.horizon().midnight(1));
        int start = dice.between(visits.earliest[visit], latest);
        for (int hosts = visits.staff(visit) + dice.below(2); hosts > 0; hosts--) {
            clearPlace(visit, start);
        }
        releaseBonds(visit);
        if (kit.finisher.settle(Integer.MAX_VALUE)) {
            kit.finisher.tidy();
        }
        if (!serve(visit)) {
            return false;
        }
        int[] order = dice.order(cleared.size());
        Arrays.setAll(order, at -> cleared.get(order[at]));
        for (int other : dice.flip() ? order : hardestFirst(order, failures)) {
            if (!serve(other)) {
                routes.leaveOut(other);
                state.settle();
                ejected.add(other);
                if (ejected.size() > MOST_EJECTED) {
                    return false;
                }
            }
        }
        return state.isValid();
    }

    private static int[] hardestFirst(int[] order, int[] failures) {
        return Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingInt(visit -> -failures[visit]))
                .mapToInt(visit -> visit)
                .toArray();
    }

    private boolean serve(int visit) {
        if (visits.group[visit] != Visit.NO_GROUP) {
            return insertion.serveAnywhere(visit);
        }
        if (asked.length < everyone.length && insertion.serveNearby(visit)) {
            return true;
        }
        int offset = dice.below(everyone.length);
        Arrays.setAll(asked, at -> everyone[(offset + at) % everyone.length]);
        return insertion.serveBy(visit, asked);
    }

    private void clearPlace(int visit, int start) {
        int host = host(visit);
        if (host == Plan.NOBODY) {
            return;
        }
        int route = state.shifts.routeFor(visit, host);
        int reach = dice.below(1 + dice.below(2 * kit.neighbours.usualLength));
        for (int seat = routes.first(route); seat != Routes.NONE; ) {
            int next = routes.next(seat);
            int other = routes.visit(seat);
            if (routes.end(other) > start - reach && routes.start(other) < start + visits.duration[visit] + reach) {
                vacate(seat);
            }
            seat = next;
        }
        // What is in the way may be the length of this day, the week's hours, or the number of days.
        int other = dice.flip() ? route : host * state.shifts.days + dice.below(state.shifts.days);
        int ends = dice.chance(0.6) ? 0 : dice.chance(0.9) ? 1 + dice.below(2) : visits.count;
        boolean fromStart = dice.flip();
        for (; ends > 0 && routes.first(other) != Routes.NONE; ends--) {
            vacate(fromStart ? routes.first(other) : routes.last(other));
        }
    }

    /** Someone who could serve the visit: most likely one who is bound to it, or passes nearby. */
    private int host(int visit) {
        List<Integer> pinned = state.problem.visit(visit).pinned();
        for (int tries = 0; tries < TRIES_FOR_A_HOST; tries++) {
            int[] around = visits.group[visit] != Visit.NO_GROUP && tries < TRIES_FOR_A_HOST / 2
                    ? visits.groups[visits.group[visit]]
                    : dice.chance(0.15) ? kit.neighbours.ofClient(visit) : kit.neighbours.near(visit);
            int neighbour = dice.pick(around);
            int host = !pinned.isEmpty() && (tries > 0 || dice.flip())
                    ? pinned.get(dice.below(pinned.size()))
                    : dice.chance(0.2)
                            ? dice.pick(everyone)
                            : routes.caregiver(visits.firstSeat[neighbour] + dice.below(visits.staff(neighbour)));
            if (host != Plan.NOBODY
                    && state.seatPrices.allows(visit, host)
                    && state.shifts.nearest(state.shifts.routeFor(visit, host), visit, 0) != ShiftTable.NONE) {
                return host;
            }
        }
        return Plan.NOBODY;
    }

    /** At times, takes out the visits that fix who may serve this one, or when. */
    private void releaseBonds(int visit) {
        if (visits.group[visit] != Visit.NO_GROUP && dice.chance(0.3)) {
            Arrays.stream(visits.groups[visits.group[visit]]).forEach(this::leaveOut);
        }
        if (dice.chance(0.3)) {
            Arrays.stream(state.rules.advice.alternatives(visit)).forEach(this::leaveOut);
            for (int tie = 0; tie < visits.ties[visit].length; tie += 3) {
                leaveOut(visits.ties[visit][tie]);
            }
        }
    }

    private void leaveOut(int visit) {
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            vacate(seat);
        }
    }

    private void vacate(int seat) {
        if (routes.route(seat) != Routes.NONE) {
            cleared.add(routes.visit(seat));
            routes.vacate(seat);
        }
    }
}
