package org.carerota.operators.moves;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Link;
import org.carerota.operators.moves.Candidates.Circle;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** Fills the empty seats of a visit where they look cheapest and really fit. The state is settled before and after. */
public final class Insertion {
    /** Who is asked, how many of their openings are tried, and whether those may need pushing, which can fail. */
    private enum Effort {
        SLIGHT(Circle.SERVING_NEARBY, 4, true),
        LOCAL(Circle.LIVING_NEARBY, 6, true),
        LOCAL_AND_SURE(Circle.LIVING_NEARBY, 3, false),
        WIDE_AND_SURE(Circle.EVERYONE, 3, false),
        UTMOST(Circle.EVERYONE, 12, true);

        final Circle circle;
        final int openings;
        final boolean mayPush;

        Effort(Circle circle, int openings, boolean mayPush) {
            this.circle = circle;
            this.openings = openings;
            this.mayPush = mayPush;
        }
    }

    private static final int TRIALS_PER_OPENING = 3;

    /** Caregivers who are passed over, until this is cleared. */
    public final IndexSet shunned;

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    /** One for each seat of the largest crew, since a crew is chosen by backtracking. */
    private final Openings[] openings;

    private final Candidates candidates;
    private Effort effort = Effort.SLIGHT;

    private int trials;

    public Insertion(Toolkit kit) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        routes = state.routes;
        int largestCrew =
                IntStream.range(0, visits.count).map(visits::staff).max().orElse(0);
        openings = Stream.generate(() -> new Openings(state, Effort.UTMOST.openings))
                .limit(largestCrew)
                .toArray(Openings[]::new);
        candidates = new Candidates(kit);
        shunned = new IndexSet(state.problem.caregivers().size());
    }

    /** Asks only those who serve its client or its neighbours. If it fails, the state is as it was. */
    public boolean serveNearby(int visit) {
        return serve(visit, Effort.SLIGHT);
    }

    /** Asks ever more caregivers, and in the end gives up unpaid rests and the step of starts. If it fails, the state is as it was. */
    public boolean serveAnywhere(int visit) {
        if (serve(visit, Effort.LOCAL) || serve(visit, Effort.LOCAL_AND_SURE) || serve(visit, Effort.WIDE_AND_SURE)) {
            return true;
        }
        kit.pushes.spareRests(false);
        boolean served = serve(visit, Effort.UTMOST);
        if (!served && state.rules.advice.step() > 1) {
            state.rules.advice.leaveStep(true);
            served = serve(visit, Effort.UTMOST);
            state.rules.advice.leaveStep(false);
        }
        kit.pushes.spareRests(true);
        return served;
    }

    /** Asks only these caregivers. If it fails, the state is as it was. */
    public boolean serveBy(int visit, int[] crew) {
        candidates.keepTo(crew);
        boolean served = serve(visit, Effort.SLIGHT);
        candidates.keepTo(null);
        return served;
    }

    /** Where limits are priced: gives each empty seat to whoever costs least, whatever limit that breaks. */
    public boolean squeezeIn(int visit) {
        int mark = state.mark();
        int faults = state.faults();
        for (int seat = routes.seatOf(visit, Plan.NOBODY);
                seat != Routes.NONE;
                seat = routes.seatOf(visit, Plan.NOBODY)) {
            boolean isFirst = !routes.serves(visit);
            int caregiver = cheapestFor(seat, isFirst, faults + (seat + 1 < visits.firstSeat[visit + 1] ? 1 : 0));
            if (caregiver == Plan.NOBODY) {
                break;
            }
            squeeze(seat, caregiver, isFirst);
        }
        if (routes.seatOf(visit, Plan.NOBODY) != Routes.NONE || state.faults() > faults) {
            state.undo(mark);
            return false;
        }
        return true;
    }

    private int cheapestFor(int seat, boolean isFirst, int mostFaults) {
        int visit = routes.visit(seat);
        IndexSet asked = candidates.of(visit, Circle.EVERYONE);
        int mark = state.mark();
        int cheapest = Plan.NOBODY;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < asked.size(); i++) {
            int caregiver = asked.get(i);
            if (state.seatPrices.allows(visit, caregiver) && routes.seatOf(visit, caregiver) == Routes.NONE) {
                squeeze(seat, caregiver, isFirst);
                if (state.faults() <= mostFaults && state.score() < least) {
                    least = state.score();
                    cheapest = caregiver;
                }
                state.undo(mark);
            }
        }
        return cheapest;
    }

    private void squeeze(int seat, int caregiver, boolean isFirst) {
        int visit = routes.visit(seat);
        if (isFirst) {
            routes.setStart(visit, state.visitMeter.wishedStart(visit, visits.earliest[visit]));
        }
        routes.fill(seat, caregiver);
        state.settle();
    }

    private boolean serve(int visit, Effort made) {
        effort = made;
        int mark = state.mark();
        int faults = state.faults();
        if (!staffWithCompanions(visit) || state.faults() > faults) {
            state.undo(mark);
            return false;
        }
        return true;
    }

    private boolean staffWithCompanions(int visit) {
        boolean served = staff(visit);
        int[] ties = visits.ties[visit];
        for (int tie = 0; served && tie < ties.length; tie += 3) {
            served = !areInseparable(visit, ties[tie])
                    || routes.seatOf(ties[tie], Plan.NOBODY) == Routes.NONE
                    || staffWithCompanions(ties[tie]);
        }
        return served;
    }

    private boolean staff(int visit) {
        int filled = 0;
        for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
            filled += routes.route(seat) == Routes.NONE ? 0 : 1;
        }
        // A part of a crew is a fault, and so is a visit without its companion, until the rest has come.
        int faults = state.faults() - (filled > 0 ? 1 : 0);
        for (int tie = 0; filled == 0 && tie < visits.ties[visit].length; tie += 3) {
            int other = visits.ties[visit][tie];
            faults += !areInseparable(visit, other) ? 0 : routes.serves(other) ? -1 : 1;
        }
        trials = 0;
        return filled == visits.staff(visit) || fillSeats(visit, filled, faults);
    }

    private boolean fillSeats(int visit, int filled, int faultsAtEnd) {
        int seat = routes.seatOf(visit, Plan.NOBODY);
        boolean isLast = filled + 1 == visits.staff(visit);
        Openings found = find(visit, filled);
        int mark = state.mark();
        for (int i = 0; i < found.count && trials++ < TRIALS_PER_OPENING * effort.openings; i++) {
            if (filled == 0) {
                routes.setStart(visit, found.startOf[i]);
            } else {
                kit.pushes.moveTo(visit, found.startOf[i]);
            }
            routes.fillAfter(seat, found.routeOf[i], found.seatBefore[i]);
            if (kit.pushes.fit(seat) && kit.finisher.settle(isLast ? faultsAtEnd : faultsAtEnd + 1)) {
                if (isLast) {
                    kit.finisher.tidy();
                    return true;
                }
                if (fillSeats(visit, filled + 1, faultsAtEnd)) {
                    return true;
                }
            }
            state.undo(mark);
        }
        return false;
    }

    private Openings find(int visit, int filled) {
        IndexSet asked = candidates.of(visit, effort.circle);
        Openings found = openings[filled];
        found.begin(visit, filled > 0, effort.openings, effort.mayPush);
        for (int i = 0; i < asked.size(); i++) {
            int caregiver = asked.get(i);
            if (!shunned.contains(caregiver) && (filled == 0 || routes.seatOf(visit, caregiver) == Routes.NONE)) {
                found.lookAt(caregiver);
            }
        }
        return found;
    }

    private boolean areInseparable(int visit, int other) {
        return isCompanion(visit, other) || isCompanion(other, visit);
    }

    private boolean isCompanion(int visit, int of) {
        Link link = state.problem.visit(visit).link();
        return link != null && link.together() && link.after() == of;
    }
}
