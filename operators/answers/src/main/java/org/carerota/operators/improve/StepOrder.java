package org.carerota.operators.improve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.carerota.operators.improve.StepPicker.Pick;
import org.carerota.operators.state.State;

/**
 * Sorts parts by their gain per row, although what a part gains depends on those before it. One that gains more than
 * the part before it goes first; if it owes its gain to that part, the two become one.
 */
final class StepOrder {
    /** Should parts ever go round in circles, they are only joined after so many swaps for each. */
    private static final int MOST_SWAPS = 500;

    /** A part that the state holds, and the mark that takes it back. */
    private record Made(Pick pick, int mark) {}

    private final ChangedRows changed;
    private final State state;
    private final Deque<Pick> waiting;
    private final Deque<Made> made = new ArrayDeque<>();
    private long swapsLeft;

    private StepOrder(ChangedRows changed, List<Pick> parts) {
        this.changed = changed;
        state = changed.state;
        waiting = new ArrayDeque<>(parts);
        swapsLeft = (long) MOST_SWAPS * parts.size();
    }

    /** The parts keep the rules in the order given, from the state as it is. It is left so. */
    static List<Pick> of(ChangedRows changed, List<Pick> parts) {
        StepOrder order = new StepOrder(changed, parts);
        while (!order.waiting.isEmpty()) {
            order.place(order.waiting.pop());
        }
        changed.state.undo(0);
        changed.commit();
        return order.made.stream().map(Made::pick).toList();
    }

    private void place(Pick part) {
        Made last = make(part);
        if (!changed.isSound() && !waiting.isEmpty()) {
            state.undo(last.mark());
            waiting.push(part.and(waiting.pop()));
            return;
        }
        while (!made.isEmpty()
                && last.pick().gainPerRow() > made.getLast().pick().gainPerRow()) {
            Made before = made.removeLast();
            Pick both = before.pick().and(last.pick());
            state.undo(before.mark());
            last = make(last.pick());
            if (changed.isSound() && last.pick().gainPerRow() >= both.gainPerRow() && swapsLeft-- > 0) {
                waiting.push(before.pick());
            } else {
                state.undo(before.mark());
                last = make(both);
            }
        }
        made.add(last);
    }

    private Made make(Pick part) {
        int mark = state.mark();
        long score = state.score();
        state.apply(part.change());
        state.settle();
        return new Made(new Pick(part.change(), part.rows(), score - state.score()), mark);
    }
}
