package org.carerota.operators.moves;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.search.Dice;

/** The times of day between which a trade's giver, and its taker, hand their visits over. */
final class Span {
    // The shapes of a span, in percent, adding up. The rest reach far on both sides of the visit.
    private static final int GIVE_ONE_UP_TO = 30;
    private static final int SWAP_ONE_UP_TO = 65;
    private static final int GIVE_A_FEW_UP_TO = 76;
    private static final int SWAP_A_FEW_UP_TO = 92;
    private static final int SWAP_TAILS_UP_TO = 98;

    int from;
    int to;
    int takenFrom;
    int takenTo;

    /** Draws a span around a visit that starts and ends at these times of day. */
    void draw(int start, int end, int usualLength, Dice dice) {
        int shape = dice.below(100);
        boolean alone = shape < SWAP_ONE_UP_TO;
        from = start;
        to = end;
        if (shape >= SWAP_TAILS_UP_TO) {
            from -= dice.below(10 * usualLength);
            to += dice.below(10 * usualLength);
        } else if (!alone) {
            int reach = dice.below((shape < SWAP_A_FEW_UP_TO ? 4 : 14) * usualLength);
            if (dice.flip()) {
                to += reach;
            } else {
                from -= reach;
            }
        }
        if (shape < GIVE_ONE_UP_TO || (!alone && shape < GIVE_A_FEW_UP_TO)) {
            // The taker gives nothing back, and the visits go in at this time.
            takenFrom = (start + end) / 2 + dice.between(-usualLength, usualLength);
            takenTo = takenFrom;
        } else {
            takenFrom = from + dice.between(-usualLength, usualLength / 2);
            takenTo = to + dice.between(-usualLength / 2, usualLength);
        }
    }

    void coverAll() {
        from = -Horizon.NEVER;
        to = Horizon.NEVER;
        takenFrom = from;
        takenTo = to;
    }

    /** Widens one side to hold a time, and tells whether it had to. */
    boolean cover(int time, boolean ofTaker) {
        if (ofTaker ? takenFrom <= time && time < takenTo : from <= time && time < to) {
            return false;
        }
        if (ofTaker) {
            takenFrom = Math.min(takenFrom, time);
            takenTo = Math.max(takenTo, time + 1);
        } else {
            from = Math.min(from, time);
            to = Math.max(to, time + 1);
        }
        return true;
    }
}
