package org.carerota.operators.improve;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** Moves a start: back to the baseline's, a little, up to a neighbour, or an unpaid rest away from one. */
record Nudge(Toolkit kit, ChangedRows changed) {
    /** So often the rest of its series moves by as much. */
    private static final double CHANCE_OF_SERIES = 0.15;

    /** As {@link Chain#attempt}, for a seat that is filled. */
    boolean attempt(int seat, long limit) {
        State state = kit.state;
        int visit = state.routes.visit(seat);
        int shift = drawShift(seat);
        if (!kit.pushes.moveTo(visit, state.routes.start(visit) + shift) || shift == 0) {
            return false;
        }
        if (kit.dice.chance(CHANCE_OF_SERIES)) {
            for (int fellow : state.rules.advice.fellows(visit)) {
                if (fellow != visit && state.routes.serves(fellow)) {
                    kit.pushes.moveTo(fellow, state.routes.start(fellow) + shift);
                }
            }
        }
        state.settle();
        return changed.isSound() && changed.score() <= limit;
    }

    private int drawShift(int seat) {
        State state = kit.state;
        Advice advice = state.rules.advice;
        int visit = state.routes.visit(seat);
        int way = kit.dice.flip() ? 1 : -1;
        int kind = kit.dice.below(5);
        if (kind == 0) {
            return changed.baseline.plan().starts()[visit] - state.routes.start(visit);
        }
        if (kind == 1 || state.routes.beside(seat, way) == Routes.NONE) {
            return way * advice.up(1 + kit.dice.below(kit.neighbours.usualLength / 2 + 1));
        }
        int wait = Gap.waitBeside(state, seat, way);
        int unpaidRest = state.rules.context.timesheet.unpaidRest;
        return way * advice.down(kind == 2 || unpaidRest >= Horizon.NEVER ? wait : wait - unpaidRest);
    }
}
