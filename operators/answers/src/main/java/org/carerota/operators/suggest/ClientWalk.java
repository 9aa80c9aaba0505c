package org.carerota.operators.suggest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.operators.moves.Acceptance;
import org.carerota.operators.moves.Exchange;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Rebuild;
import org.carerota.operators.moves.Reorder;
import org.carerota.operators.moves.Retime;
import org.carerota.operators.moves.SeriesShift;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Geometric;
import org.carerota.operators.state.State;

/** Anneals the open visits of one client. It leaves the state as it found it. */
public final class ClientWalk {
    /** Temperatures, in ordinary slips. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.01;

    private static final double CHANCE_OF_SMALL_MOVE = 0.75;

    /** What a move is worth in tries to place a visit. */
    private static final double EFFORT_OF_SMALL_MOVE = 0.2;

    private static final double EFFORT_OF_MAKING_ROOM = 10;

    /** The best plan, and whether it differs enough from the earlier options. */
    public record Found(Plan plan, boolean servesAll, boolean differs) {}

    private final State state;
    private final Dice dice;
    private final int[] open;
    private final Likeness likeness;
    private final double scale;
    private final Handover handover;
    private final Move makeRoom;
    private final Move[] smallMoves;

    private double spent;

    public ClientWalk(Toolkit kit, int[] open, Likeness likeness) {
        this.open = open;
        this.likeness = likeness;
        state = kit.state;
        dice = kit.dice;
        scale = kit.priceOfSlip();
        handover = new Handover(kit, open, likeness);
        makeRoom = new Rebuild(kit, Rebuild.Ruin.STRETCHES);
        Move exchange = new Exchange(kit, false);
        smallMoves = new Move[] {
            exchange, exchange, new Exchange(kit, true), new Retime(kit), new Reorder(kit), new SeriesShift(kit)
        };
    }

    /** The best that it finds from a valid plan on. */
    public Found from(Plan start, double effort) {
        int mark = state.mark();
        state.apply(Change.between(state.plan(), start));
        state.settle();
        Found best = found();
        long least = value();
        spent = 0;
        while (spent < effort) {
            step(start, Acceptance.allowance(scale * Geometric.between(HOT, COLD, spent / effort), dice));
            if (value() < least) {
                least = value();
                best = found();
            }
        }
        state.undo(mark);
        Plan plan = best.plan();
        boolean owesNone = state.problem.missed(plan::serves).noneMatch(visit -> Arrays.binarySearch(open, visit) >= 0);
        return new Found(plan, best.servesAll() && owesNone, best.differs());
    }

    private void step(Plan start, long allowance) {
        int mark = state.mark();
        long limit = value() + allowance;
        int visit = dice.pick(open);
        boolean moved;
        if (state.routes.serves(visit) && dice.chance(CHANCE_OF_SMALL_MOVE)) {
            spent += EFFORT_OF_SMALL_MOVE;
            moved = smallMoves[dice.below(smallMoves.length)].attempt(visit, limit);
        } else if (isMissed(visit) && spent > 0 && dice.chance(CHANCE_OF_SMALL_MOVE)) {
            spent += EFFORT_OF_MAKING_ROOM;
            moved = makeRoom.attempt(visit, limit) && keepsOthers(start);
        } else {
            spent += handover.around(visit);
            moved = state.isValid();
        }
        if (!moved || value() > limit) {
            state.undo(mark);
        }
    }

    /** No visit of anybody else is given up for one of this client's. */
    private boolean keepsOthers(Plan start) {
        return IntStream.range(0, state.visits.count)
                .noneMatch(visit ->
                        start.serves(visit) && !state.routes.serves(visit) && Arrays.binarySearch(open, visit) < 0);
    }

    private long value() {
        return state.score() + likeness.price(state);
    }

    private boolean isMissed(int visit) {
        return !state.routes.serves(visit) && state.rules.advice.isWanted(visit);
    }

    private Found found() {
        return new Found(state.plan(), Arrays.stream(open).noneMatch(this::isMissed), likeness.price(state) == 0);
    }
}
