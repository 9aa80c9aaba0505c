package org.carerota.operators.moves;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/**
 * Hands a run of double-ups to a pair who work together nearby, and gives the old crew what that pair had in the meantime.
 * One seat at a time would part a passenger from their driver, and add partners, on the way there.
 */
@API(status = INTERNAL)
public final class PairRun implements Move {
    private static final int LONGEST_RUN = 4;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final Insertion insertion;
    private final IndexSet run;
    private final IndexSet displaced;
    private final int[] givers = new int[2];
    private final int[] takers = new int[2];

    public PairRun(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        insertion = new Insertion(kit);
        run = new IndexSet(visits.count);
        displaced = new IndexSet(visits.count);
    }

    @Override
    public boolean attempt(int visit, long limit) {
        int other = visits.staff(visit) == 2 ? otherDoubleUp(visit) : Routes.NONE;
        if (other == Routes.NONE) {
            return false;
        }
        gatherRun(visit);
        for (int i = 0; i < 2; i++) {
            givers[i] = routes.caregiver(visits.firstSeat[visit] + i);
            takers[i] = routes.caregiver(visits.firstSeat[other] + i);
        }
        displaced.clear();
        if (!clearsWayFor(takers[0]) || !clearsWayFor(takers[1])) {
            return false;
        }
        for (int i = 0; i < run.size(); i++) {
            routes.leaveOut(run.get(i));
        }
        for (int i = 0; i < displaced.size(); i++) {
            routes.leaveOut(displaced.get(i));
        }
        state.settle();
        return serveAll() && state.isValid() && state.score() <= limit;
    }

    /** One nearby whose crew is not this one's. */
    private int otherDoubleUp(int visit) {
        int[] near = kit.neighbours.near(visit);
        for (int rank = kit.dice.below(1 + kit.dice.below(near.length)); rank < near.length; rank++) {
            int other = near[rank];
            int seat = visits.firstSeat[other];
            if (visits.staff(other) == 2
                    && visits.day[other] == visits.day[visit]
                    && routes.serves(other)
                    && (routes.seatOf(visit, routes.caregiver(seat)) == Routes.NONE
                            || routes.seatOf(visit, routes.caregiver(seat + 1)) == Routes.NONE)) {
                return other;
            }
        }
        return Routes.NONE;
    }

    private void gatherRun(int visit) {
        run.clear();
        int way = kit.dice.flip() ? 1 : -1;
        int seat = visits.firstSeat[visit] + kit.dice.below(2);
        for (int left = 1 + kit.dice.below(LONGEST_RUN);
                left > 0 && seat != Routes.NONE && visits.staff(routes.visit(seat)) == 2;
                left--) {
            run.add(routes.visit(seat));
            seat = routes.beside(seat, way);
        }
    }

    /** Notes what a taker has at the times of the run, and tells whether they could make it at all. */
    private boolean clearsWayFor(int taker) {
        for (int i = 0; i < run.size(); i++) {
            int visit = run.get(i);
            int route = state.shifts.routeFor(visit, taker);
            if (!state.seatPrices.allows(visit, taker) || state.shifts.nearest(route, visit, 0) == ShiftTable.NONE) {
                return false;
            }
            for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
                int own = routes.visit(seat);
                if (!run.contains(own)
                        && routes.start(own) < routes.end(visit)
                        && routes.end(own) > routes.start(visit)) {
                    displaced.add(own);
                }
            }
        }
        return displaced.size() <= LONGEST_RUN;
    }

    private boolean serveAll() {
        for (int i = 0; i < run.size(); i++) {
            if (!insertion.serveBy(run.get(i), takers)) {
                return false;
            }
        }
        for (int i = 0; i < displaced.size(); i++) {
            if (!insertion.serveBy(displaced.get(i), givers) && !insertion.serveNearby(displaced.get(i))) {
                return false;
            }
        }
        return true;
    }
}
