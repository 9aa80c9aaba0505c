package org.carerota.operators.multimodal;

import java.util.List;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** The moves of one kind, numbered. It keeps its place among them, so that one scan goes on where the last stopped. */
abstract class Neighbourhood {
    /** A prime that is larger than any factor of a size, so that stepping by it meets every move once. */
    private static final long STRIDE = 1_000_000_007;

    final Draft draft;
    private final long size;
    private long position;
    private long failuresInARow;
    private long tried = 1;
    private long improved = 1;

    Neighbourhood(Draft draft, long size, Dice dice) {
        this.draft = draft;
        this.size = size;
        position = Math.floorMod(dice.next(), size);
    }

    /** In the published order. */
    static List<Neighbourhood> all(Draft draft, Dice dice) {
        return List.of(new ShiftJob(draft, dice), new SwapTours(draft, dice), new RepositionJob(draft, dice));
    }

    /** Makes a move, if it can be made. Otherwise the caller undoes what it has left behind. */
    abstract boolean make(long move);

    /** Makes the next move that lowers the score, if there is one among so many. */
    boolean improve(long moves, Budget budget) {
        long before = draft.score();
        for (long left = moves; left > 0 && !isExhausted() && !budget.isSpent(); left--) {
            position = (position + STRIDE) % size;
            tried++;
            failuresInARow++;
            if (attempt(position, before - 1, budget)) {
                improved++;
                return true;
            }
        }
        return false;
    }

    /** Makes a move at random, whatever it costs, if one of so many can be made. */
    boolean shake(int moves, Budget budget, Dice dice) {
        for (int left = moves; left > 0 && !budget.isSpent(); left--) {
            if (attempt(Math.floorMod(dice.next(), size), Long.MAX_VALUE, budget)) {
                return true;
            }
        }
        return false;
    }

    /** Whether every move has failed since the plan last changed. */
    boolean isExhausted() {
        return failuresInARow >= size;
    }

    void planChanged() {
        failuresInARow = 0;
    }

    long tried() {
        return tried;
    }

    double successRate() {
        return (double) improved / tried;
    }

    private boolean attempt(long move, long highestScore, Budget budget) {
        budget.count(1);
        int mark = draft.mark();
        if (make(move) && draft.score() <= highestScore) {
            return true;
        }
        draft.undo(mark);
        return false;
    }
}
