package org.carerota.operators.anneal;

import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * Says around which visit the next move is tried. It goes round all of them from neighbour to neighbour, so that what a
 * move needs is still in the processor's cache, and stays longest where the most could be saved.
 */
final class Attention {
    // The moves that a visit gets in its turn: a few for each, and more by its stake, as against the usual one.
    private static final double LEAST_MOVES = 0.2;
    private static final double MOVES_FOR_USUAL_STAKE = 3;
    private static final double MOST_MOVES = 40;

    /** The usual stake is a mean over about so many visits. */
    private static final int REMEMBERED = 500;

    // What a face that the client could lose, and the route's slack, count for beside the detour.
    private static final double WEIGHT_OF_FACE = 2.5;
    private static final double WEIGHT_OF_SLACK = 0.35;

    private final State state;
    private final Routes routes;
    private final Advice advice;
    private final int[] tour;
    private int at;
    private double movesLeft;
    private double usualStake;
    private int stakesSeen;

    Attention(Toolkit kit) {
        state = kit.state;
        routes = state.routes;
        advice = state.rules.advice;
        tour = kit.neighbours.tour();
        at = kit.dice.below(tour.length);
    }

    int next() {
        while (movesLeft < 1) {
            at = at + 1 == tour.length ? 0 : at + 1;
            movesLeft += LEAST_MOVES + Math.min(MOST_MOVES, MOVES_FOR_USUAL_STAKE * relativeStake(tour[at]));
        }
        movesLeft--;
        return tour[at];
    }

    private double relativeStake(int visit) {
        if (!routes.serves(visit)) {
            return 1;
        }
        double stake = 0;
        for (int seat = state.visits.firstSeat[visit]; seat < state.visits.firstSeat[visit + 1]; seat++) {
            stake += detour(seat)
                    - WEIGHT_OF_FACE * Math.min(0, state.meetings.priceOfMore(visit, routes.caregiver(seat), -1))
                    + WEIGHT_OF_SLACK * Math.max(0, state.slack(routes.route(seat)));
        }
        stakesSeen = Math.min(REMEMBERED, stakesSeen + 1);
        usualStake += (stake - usualStake) / stakesSeen;
        return usualStake > 0 ? stake / usualStake : 1;
    }

    private double detour(int seat) {
        int caregiver = routes.caregiver(seat);
        int before = routes.visit(routes.previous(seat));
        int visit = routes.visit(seat);
        int after = routes.visit(routes.next(seat));
        return Math.max(
                0,
                priceOfLeg(caregiver, before, visit)
                        + priceOfLeg(caregiver, visit, after)
                        - priceOfLeg(caregiver, before, after));
    }

    private double priceOfLeg(int caregiver, int from, int to) {
        boolean commutes = from == Routes.NONE || to == Routes.NONE;
        double price = commutes ? advice.commutePrice : advice.travelPrice + advice.timePrice[caregiver];
        return price * state.legs.orHome(caregiver, from, to);
    }
}
