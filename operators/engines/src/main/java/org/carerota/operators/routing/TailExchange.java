package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

/** Two caregivers exchange the rest of their days. What the other may not serve goes to the pool, as do both lunches. */
final class TailExchange {
    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final RemovedBundles pool;
    private final int[] tails;
    private final int[] windows;

    TailExchange(RoutingNetwork network, DraftRounds rounds, RemovedBundles pool) {
        this.network = network;
        this.rounds = rounds;
        this.pool = pool;
        tails = new int[network.visits];
        windows = new int[network.visits];
    }

    /** Exchanges the visits that start at the time or later. */
    void swapTails(int round, int otherRound, int time) {
        int middle = cut(round, time, 0);
        int end = cut(otherRound, time, middle);
        append(otherRound, 0, middle);
        append(round, middle, end);
        for (int i = 0; i < end; i++) {
            int visit = tails[i];
            if (!rounds.holds(visit)) {
                continue;
            }
            int partner = rounds.heldPartner(visit);
            boolean meetsPartner =
                    partner != NONE && network.apart[visit] && rounds.round(partner) == rounds.round(visit);
            if (meetsPartner || !network.allows(visit, rounds.round(visit))) {
                pool.takeOne(visit);
            }
        }
    }

    private int cut(int round, int time, int from) {
        if (rounds.holds(network.lunch(round))) {
            pool.takeOne(network.lunch(round));
        }
        int end = from;
        int last = rounds.previous(network.finish(round));
        for (; network.isVisit(last) && rounds.start(last) >= time; last = rounds.previous(network.finish(round))) {
            tails[end] = last;
            windows[end++] = network.windowAt(last, rounds.opens(last));
            rounds.remove(last);
        }
        return end;
    }

    private void append(int round, int from, int to) {
        for (int i = to - 1; i >= from; i--) {
            rounds.insert(tails[i], rounds.previous(network.finish(round)), windows[i]);
        }
    }
}
