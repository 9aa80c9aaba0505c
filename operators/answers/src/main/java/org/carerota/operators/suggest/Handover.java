package org.carerota.operators.suggest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * Takes some of a client's visits out, finds a caregiver for one of them, and offers that caregiver the rest. A new
 * face pays only over several visits, so moves of one visit would never try it.
 */
final class Handover {
    /** The most caregivers who are asked to take the first visit. */
    private static final int MOST_ASKED = 150;

    private static final int SAME_CALL_MINUTES = 90;

    /** What a vain search among all caregivers is worth in tries. */
    private static final int EFFORT_OF_FAILING = 4;

    private final Toolkit kit;
    private final State state;
    private final Routes routes;
    private final Dice dice;
    private final int[] open;
    private final Likeness likeness;
    private final Insertion insertion;

    Handover(Toolkit kit, int[] open, Likeness likeness) {
        this.kit = kit;
        this.open = open.clone();
        this.likeness = likeness;
        state = kit.state;
        routes = state.routes;
        dice = kit.dice;
        insertion = new Insertion(kit);
    }

    /** Leaves the state settled, and perhaps invalid or worse. Tells how many tries that took. */
    int around(int visit) {
        insertion.shunned.clear();
        if (dice.flip()) {
            likeness.caregivers().forEach(insertion.shunned::add);
        }
        takeOut(visit);
        if (kit.finisher.settle(Integer.MAX_VALUE)) {
            kit.finisher.tidy();
        }
        int tries = 2 + serve(visit, someCaregivers());
        int[] leaders = dice.chance(0.8) ? crew(visit) : new int[0];
        dice.shuffle(open, open.length);
        for (int other : open) {
            tries += serve(other, leaders);
        }
        return tries;
    }

    private void takeOut(int visit) {
        int caregiver = routes.caregiver(state.visits.firstSeat[visit] + dice.below(state.visits.staff(visit)));
        int kind = dice.below(10);
        int second = dice.pick(open);
        for (int other : open) {
            if (kind < 4 && caregiver != Plan.NOBODY) {
                int seat = routes.seatOf(other, caregiver);
                if (seat != Routes.NONE && (kind < 3 || isSameCall(visit, other))) {
                    routes.vacate(seat);
                }
            } else if (kind < 7 ? other == visit || other == second : kind == 9 || isSameCall(visit, other)) {
                routes.leaveOut(other);
            }
        }
        // A visit on a day that was not chosen needs one of the chosen days to give way.
        int[] rivals = state.rules.advice.alternatives(visit);
        int rival = rivals.length == 0 ? visit : dice.pick(rivals);
        if (!routes.serves(visit) && Arrays.stream(open).anyMatch(own -> own == rival)) {
            routes.leaveOut(rival);
        }
    }

    private boolean isSameCall(int visit, int other) {
        Horizon horizon = state.problem.horizon();
        int apart = state.visits.earliest[visit] - state.visits.earliest[other];
        int days = state.visits.day[visit] - state.visits.day[other];
        return Math.abs(apart - horizon.midnight(days)) <= horizon.ticks(SAME_CALL_MINUTES);
    }

    /** A few or many, so that the cheapest for one visit is not the only one who is ever tried. */
    private int[] someCaregivers() {
        int all = state.problem.caregivers().size();
        int[] some = new int[1 + dice.below(1 + dice.below(2 * Math.min(all, MOST_ASKED)))];
        Arrays.setAll(some, any -> dice.below(all));
        return some;
    }

    private int[] crew(int visit) {
        return IntStream.range(state.visits.firstSeat[visit], state.visits.firstSeat[visit + 1])
                .map(routes::caregiver)
                .toArray();
    }

    private int serve(int visit, int[] firstAsked) {
        int filled = 0;
        for (int seat = state.visits.firstSeat[visit]; seat < state.visits.firstSeat[visit + 1]; seat++) {
            filled += routes.route(seat) == Routes.NONE ? 0 : 1;
        }
        int empty = state.visits.staff(visit) - filled;
        if (empty == 0 || (filled == 0 && !state.rules.advice.isWanted(visit))) {
            return 0;
        }
        if (insertion.serveBy(visit, firstAsked) || insertion.serveNearby(visit) || insertion.serveAnywhere(visit)) {
            return empty;
        }
        routes.leaveOut(visit);
        state.settle();
        return EFFORT_OF_FAILING;
    }
}
