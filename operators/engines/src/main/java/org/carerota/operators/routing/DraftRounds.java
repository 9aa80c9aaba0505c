package org.carerota.operators.routing;

import static org.carerota.operators.routing.NodeLists.DUE;
import static org.carerota.operators.routing.NodeLists.LEG;
import static org.carerota.operators.routing.NodeLists.NEXT;
import static org.carerota.operators.routing.NodeLists.OPENS;
import static org.carerota.operators.routing.NodeLists.PLACE;
import static org.carerota.operators.routing.NodeLists.PREVIOUS;
import static org.carerota.operators.routing.NodeLists.ROUND;
import static org.carerota.operators.routing.NodeLists.START;
import static org.carerota.operators.routing.RoutingNetwork.NONE;

import org.carerota.model.problem.Horizon;

/**
 * The rounds being searched, each stop at its earliest start, and their running cost: all but the price of waiting,
 * idleness and imbalance, which {@link ExactScore} adds.
 *
 * <p>A lunch is kept at the place of the stop before it. It may as well be eaten on reaching the next, so its window
 * opens earlier by the leg between the two.
 */
final class DraftRounds {
    private static final int UNTIMED = -Horizon.NEVER;
    private static final int MOST_NESTED_TRIALS = 4;

    /** Starts that take more passes than this to settle are chasing each other round a cycle of links. */
    private static final int PASSES_PER_CHANGE = 16;

    private final RoutingNetwork network;
    private final NodeLists chains;
    private final int[] unsettled;
    private int unsettledCount;

    private long sum;
    private int highestTardiness;
    private boolean highestMayHaveFallen;

    private final int[] trialMarks = new int[MOST_NESTED_TRIALS];
    private final long[] trialSums = new long[MOST_NESTED_TRIALS];
    private final int[] trialHighest = new int[MOST_NESTED_TRIALS];
    private int trials;

    DraftRounds(RoutingNetwork network) {
        this.network = network;
        chains = new NodeLists(network);
        unsettled = new int[4 * PASSES_PER_CHANGE * network.nodes];
        for (int round = 0; round < network.rounds; round++) {
            enter(network.departure(round), round, 0);
            enter(network.finish(round), round, 0);
            chains.set(network.departure(round), START, network.shiftStart(round));
            join(network.departure(round), network.finish(round));
        }
        settle(RoundPrices.UNLIMITED);
    }

    int next(int node) {
        return chains.get(node, NEXT);
    }

    int previous(int node) {
        return chains.get(node, PREVIOUS);
    }

    int round(int node) {
        return chains.get(node, ROUND);
    }

    boolean holds(int node) {
        return round(node) != NONE;
    }

    int place(int node) {
        return chains.get(node, PLACE);
    }

    int leg(int node) {
        return chains.get(node, LEG);
    }

    /** The least time from a node's start to that of the next. */
    int stride(int node) {
        return network.duration[node] + leg(node);
    }

    int start(int node) {
        return chains.get(node, START);
    }

    int opens(int node) {
        return chains.get(node, OPENS);
    }

    /** The last start at which a node is no later than it is already. */
    int punctualUntil(int node) {
        return Math.max(start(node), chains.get(node, DUE));
    }

    /** The partner of a node if that is in a round, or else {@code NONE}. */
    int heldPartner(int node) {
        int partner = network.partner[node];
        return partner != NONE && holds(partner) ? partner : NONE;
    }

    int highestTardiness() {
        return highestTardiness;
    }

    long cost() {
        return sum + highestTardiness * network.prices.highestTardiness();
    }

    boolean takeChange(int round) {
        return chains.takeChange(round);
    }

    void charge(long price) {
        sum += price;
    }

    /** Begins a trial, which {@link #keep} or {@link #undo} ends. Trials nest. */
    void begin() {
        if (trials == 0) {
            chains.forget();
        }
        trialMarks[trials] = chains.mark();
        trialSums[trials] = sum;
        trialHighest[trials++] = highestTardiness;
    }

    void keep() {
        trials--;
    }

    void undo() {
        chains.undo(trialMarks[--trials]);
        sum = trialSums[trials];
        highestTardiness = trialHighest[trials];
        highestMayHaveFallen = false;
        unsettledCount = 0;
    }

    /** Starts and costs are right again only after {@link #settle}. */
    void insert(int stop, int after, int window) {
        int before = next(after);
        enter(stop, round(after), window);
        sum += network.seatPrice[stop][round(stop)];
        chains.set(stop, NEXT, before);
        chains.set(before, PREVIOUS, stop);
        join(after, stop);
        measure(stop);
    }

    void remove(int stop) {
        setStart(stop, UNTIMED);
        sum -= network.seatPrice[stop][round(stop)] + leg(stop) * network.prices.travel();
        chains.set(stop, ROUND, NONE);
        join(previous(stop), next(stop));
        if (heldPartner(stop) != NONE) {
            unsettled[unsettledCount++] = network.partner[stop];
        }
    }

    /**
     * Moves every start that the changes bear on to its earliest, along rounds and across links.
     *
     * @return false, and the trial must be undone, if no starts keep the rules or the cost passes the ceiling
     */
    boolean settle(long ceiling) {
        int limit = Math.min(unsettled.length - network.nodes, PASSES_PER_CHANGE * (unsettledCount + 2));
        for (int i = 0; i < unsettledCount; i++) {
            if (unsettledCount > limit || (holds(unsettled[i]) && !retimeFrom(unsettled[i])) || cost() > ceiling) {
                return false;
            }
        }
        unsettledCount = 0;
        if (highestMayHaveFallen) {
            highestMayHaveFallen = false;
            highestTardiness = 0;
            for (int visit = 0; visit < network.visits; visit++) {
                highestTardiness = Math.max(highestTardiness, holds(visit) ? lateness(visit) : 0);
            }
        }
        return true;
    }

    private boolean retimeFrom(int first) {
        for (int node = first; node != NONE; node = next(node)) {
            int start = readyAt(node);
            int partner = heldPartner(node);
            if (partner != NONE) {
                // Each is timed by when the other is ready, not by its start, or they would hold each other up for
                // ever.
                int partnerReady = readyAt(partner);
                if (Math.max(partnerReady, start + network.lag[partner]) != start(partner)) {
                    unsettled[unsettledCount++] = partner;
                }
                start = Math.max(start, partnerReady + network.lag[node]);
            }
            if (start == start(node) || start > network.latest[node]) {
                return start == start(node);
            }
            setStart(node, start);
        }
        return true;
    }

    private int readyAt(int node) {
        int previous = previous(node);
        return Math.max(opens(node), start(previous) + stride(previous));
    }

    private int lateness(int node) {
        return Math.max(0, start(node) - chains.get(node, DUE));
    }

    private void setStart(int node, int start) {
        int was = lateness(node);
        chains.set(node, START, start);
        int late = lateness(node);
        if (late != was) {
            sum += (late - was) * network.latePrice[node];
            if (network.isVisit(node)) {
                highestMayHaveFallen |= late < was && was == highestTardiness;
                highestTardiness = Math.max(highestTardiness, late);
            }
        }
    }

    private void enter(int node, int round, int window) {
        chains.set(node, ROUND, round);
        chains.set(node, PLACE, network.place[node]);
        chains.set(node, LEG, 0);
        chains.set(node, START, UNTIMED);
        chains.set(node, OPENS, network.opens[node][window]);
        chains.set(node, DUE, network.dues[node][window]);
    }

    private void join(int node, int next) {
        chains.set(node, NEXT, next);
        chains.set(next, PREVIOUS, node);
        measure(node);
    }

    /** Works out the leg from a node to the next. A caregiver with no stop at all stays at home. */
    private void measure(int node) {
        int next = next(node);
        boolean stays = network.isLunch(next) || !(network.isStop(node) || network.isStop(next));
        int leg = stays ? 0 : network.travelFrom[place(node)][place(next)];
        sum += (leg - leg(node)) * network.prices.travel();
        chains.set(node, LEG, leg);
        unsettled[unsettledCount++] = next;
        if (network.isLunch(next)) {
            chains.set(next, PLACE, place(node));
            measure(next);
        } else if (network.isLunch(node)) {
            chains.set(node, OPENS, network.lunchOpens(next, leg));
            unsettled[unsettledCount++] = node;
        }
    }
}
