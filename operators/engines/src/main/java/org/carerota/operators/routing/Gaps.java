package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

import java.util.Arrays;
import org.carerota.model.problem.Horizon;

/**
 * For each round, a table of the gaps between its nodes, with all that is needed to price a stop there in constant
 * time. A table is made again when it is asked for and its round has changed.
 *
 * <p>Waiting is worked out from <i>set-outs</i>: a stop's start less all the care and travel before it. A round waits
 * for as long as the latest set-out that one stop needs lies after the earliest that another can bear.
 */
final class Gaps {
    /** The node before the gap, its place, and when it ends. */
    static final int AFTER = 0;

    static final int FROM = 1;
    static final int FREE = 2;

    /** The next place, and the travel to it. */
    static final int TO = 3;

    static final int LEG = 4;

    /** When that place must be reached so that no visit gets later, no extra time is added, and no rule is broken. */
    static final int DUE_BY = 5;

    static final int HOME_BY = 6;
    static final int MUST_BY = 7;

    /** When the gap must end for a lunch that follows it. */
    static final int LEAVE_BY = 8;

    /** The care, lunch and travel before the gap. */
    static final int BUSY = 9;

    /** The last set-out that the stops before and after the gap can bear, and the first that those after it need. */
    static final int BEARS_BEFORE = 10;

    static final int BEARS_AFTER = 11;
    static final int NEEDS_AFTER = 12;
    static final int WIDTH = 13;

    /** By round: how much of its table is in use, its waiting, its care, lunch and travel, and its idle time. */
    final int[] length;

    final int[] waiting;
    final int[] busy;
    final int[] idle;

    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final int[][] tables;

    Gaps(RoutingNetwork network, DraftRounds rounds) {
        this.network = network;
        this.rounds = rounds;
        tables = new int[network.rounds][8 * WIDTH];
        length = new int[network.rounds];
        waiting = new int[network.rounds];
        busy = new int[network.rounds];
        idle = new int[network.rounds];
    }

    int[] of(int round) {
        if (rounds.takeChange(round)) {
            listGaps(round);
            addDeadlines(round);
            if (network.prices.countsUseOfTime()) {
                addSetOuts(round);
            }
        }
        return tables[round];
    }

    private void listGaps(int round) {
        int[] table = tables[round];
        int gap = 0;
        for (int node = network.departure(round); node != network.finish(round); node = rounds.next(node)) {
            if (gap == table.length) {
                table = Arrays.copyOf(table, 2 * gap);
                tables[round] = table;
            }
            table[gap + AFTER] = node;
            table[gap + FROM] = rounds.place(node);
            table[gap + FREE] = rounds.start(node) + network.duration[node];
            gap += WIDTH;
        }
        length[round] = gap;
    }

    private void addDeadlines(int round) {
        int[] table = tables[round];
        int next = network.finish(round);
        int dueBy = Horizon.NEVER;
        int homeBy = rounds.punctualUntil(next);
        int mustBy = Horizon.NEVER;
        for (int gap = length[round] - WIDTH; gap >= 0; gap -= WIDTH) {
            int node = table[gap + AFTER];
            // Before a lunch, the deadlines are stated as if the leg that follows it came first.
            boolean lunchFollows = network.isLunch(next);
            int putOff = lunchFollows ? rounds.leg(next) : 0;
            table[gap + TO] = rounds.place(lunchFollows ? rounds.next(next) : next);
            table[gap + LEG] = rounds.leg(node) + putOff;
            table[gap + DUE_BY] = dueBy + putOff;
            table[gap + HOME_BY] = homeBy + putOff;
            table[gap + MUST_BY] = lunchFollows ? Horizon.NEVER : mustBy;
            table[gap + LEAVE_BY] = lunchFollows ? mustBy : Horizon.NEVER;
            int stride = rounds.stride(node);
            dueBy = Math.min(dueBy - stride, rounds.punctualUntil(node));
            homeBy -= stride;
            mustBy = Math.min(mustBy - stride, network.latest[node]);
            next = node;
        }
    }

    private void addSetOuts(int round) {
        int[] table = tables[round];
        int bears = network.problem.rules().leavesAtShiftStart() ? network.shiftStart(round) : Horizon.NEVER;
        int before = 0;
        for (int gap = 0; gap < length[round]; gap += WIDTH) {
            int node = table[gap + AFTER];
            bears = Math.min(bears, bearable(node) - before);
            table[gap + BUSY] = before + network.duration[node];
            table[gap + BEARS_BEFORE] = bears;
            before += rounds.stride(node);
        }
        int finish = network.finish(round);
        int end = network.shiftEnd(round);
        busy[round] = before;
        waiting[round] = Math.max(0, rounds.start(finish) - before - bears);
        idle[round] = end == Horizon.NEVER ? 0 : rounds.punctualUntil(finish) - network.shiftStart(round) - before;
        bears = rounds.punctualUntil(finish) - before;
        int needs = -Horizon.NEVER;
        for (int gap = length[round] - WIDTH; gap >= 0; gap -= WIDTH) {
            int node = table[gap + AFTER];
            table[gap + BEARS_AFTER] = bears;
            table[gap + NEEDS_AFTER] = needs;
            before -= rounds.stride(node);
            bears = Math.min(bears, bearable(node) - before);
            needs = Math.max(
                    needs, (rounds.heldPartner(node) == NONE ? rounds.opens(node) : rounds.start(node)) - before);
        }
    }

    /** The partner's round has a say in how far a visit can be put off. This guesses at it. */
    static int bearableWithPartner(int start, int until) {
        return start + (until - start) / 3;
    }

    /** How far a node can be put off. Nobody waits after a lunch that begins the day. */
    private int bearable(int node) {
        if (network.isLunch(node) && !network.isStop(rounds.previous(node))) {
            return Horizon.NEVER;
        }
        int until = Math.min(rounds.punctualUntil(node), network.latest[node]);
        return rounds.heldPartner(node) == NONE ? until : bearableWithPartner(rounds.start(node), until);
    }
}
