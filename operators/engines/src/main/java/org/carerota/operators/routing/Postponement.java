package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

import java.util.stream.IntStream;

/**
 * Chooses the starts. Where waiting has a price, each caregiver sets out as much later as saves waiting, so long as
 * no visit, in that round or by way of partners in another, gets any later than its due time.
 */
final class Postponement {
    /** Putting off one round can make another wait, which is then put off in its turn. */
    private static final int MOST_PASSES = 3;

    /** By node, for those that are in a round. */
    final int[] start;

    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final int[] latest;
    private final int[] partnered;

    /** By round: the first visit, and the least time from its start to the finish. */
    private final int[] firstVisit;

    private final int[] span;

    Postponement(RoutingNetwork network, DraftRounds rounds) {
        this.network = network;
        this.rounds = rounds;
        start = new int[network.nodes];
        latest = new int[network.nodes];
        firstVisit = new int[network.rounds];
        span = new int[network.rounds];
        partnered = IntStream.range(0, network.visits)
                .filter(visit -> network.partner[visit] != NONE)
                .toArray();
    }

    void choose() {
        for (int node = 0; node < network.nodes; node++) {
            start[node] = rounds.start(node);
        }
        if (!network.prices.countsWaiting() || network.problem.rules().leavesAtShiftStart()) {
            return;
        }
        for (int round = 0; round < network.rounds; round++) {
            findLatest(round);
        }
        for (int visit : partnered) {
            if (rounds.holds(visit)) {
                hasten(network.partner[visit], latest[visit] - network.lag[visit]);
            }
        }
        boolean moved = true;
        for (int pass = 0; pass < MOST_PASSES && moved; pass++) {
            moved = false;
            for (int round = 0; round < network.rounds; round++) {
                int first = firstVisit[round];
                moved |= first != NONE
                        && putOff(first, Math.min(latest[first], start[network.finish(round)] - span[round]));
            }
        }
    }

    private void findLatest(int round) {
        int node = network.finish(round);
        int until = rounds.punctualUntil(node);
        int ahead = 0;
        firstVisit[round] = NONE;
        for (node = rounds.previous(node); network.isStop(node); node = rounds.previous(node)) {
            ahead += rounds.stride(node);
            until = Math.min(until - rounds.stride(node), Math.min(rounds.punctualUntil(node), network.latest[node]));
            latest[node] = until;
            if (network.isVisit(node)) {
                firstVisit[round] = node;
                span[round] = ahead;
            }
        }
    }

    /** Lowers the latest start of a stop, and so of all that must come before it. */
    private void hasten(int stop, int time) {
        int until = time;
        for (int node = stop; network.isStop(node) && until < latest[node]; node = rounds.previous(node)) {
            latest[node] = until;
            if (network.partner[node] != NONE) {
                hasten(network.partner[node], until - network.lag[node]);
            }
            until -= rounds.stride(rounds.previous(node));
        }
    }

    /** Raises the start of a stop, and so of all that must come after it. */
    private boolean putOff(int stop, int time) {
        boolean moves = time > start[stop];
        int from = time;
        for (int node = stop; node != NONE && from > start[node]; node = rounds.next(node)) {
            start[node] = from;
            if (network.partner[node] != NONE) {
                putOff(network.partner[node], from + network.lag[network.partner[node]]);
            }
            from += rounds.stride(node);
        }
        return moves;
    }
}
