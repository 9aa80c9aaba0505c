package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Shortlist;

/**
 * Finds the most promising positions for one stop. Its estimates take constant time, and see what the stop does to its
 * own round, but not what that passes on to others.
 */
final class PositionFinder {
    static final int MOST_POSITIONS = 64;

    /** A position is packed as its gap, its round and its window. */
    static final int MOST_ROUNDS = 4096;

    static final int MOST_WINDOWS = 16;

    final Shortlist positions = new Shortlist(MOST_POSITIONS);

    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final Gaps gaps;
    private final InsertionWeights weights;
    private final RoundPrices prices;
    private final boolean leans;
    private final double blinkRate;
    private final Dice dice;

    private int stop;
    private int duration;
    private int[] inward = {};
    private int[] outward = {};
    private long lastLeaning;

    PositionFinder(
            RoutingNetwork network,
            DraftRounds rounds,
            Gaps gaps,
            InsertionWeights weights,
            double blinkRate,
            Dice dice) {
        this.network = network;
        this.rounds = rounds;
        this.gaps = gaps;
        this.weights = weights;
        this.blinkRate = blinkRate;
        this.dice = dice;
        prices = network.prices;
        leans = prices.countsUseOfTime();
    }

    static int round(int position) {
        return position / MOST_WINDOWS % MOST_ROUNDS;
    }

    static int window(int position) {
        return position % MOST_WINDOWS;
    }

    private static int gap(int position) {
        return position / (MOST_WINDOWS * MOST_ROUNDS) * Gaps.WIDTH;
    }

    /** Shortlists so many positions whose estimates are below the bound. */
    void survey(int newStop, int count, long bound) {
        stop = newStop;
        duration = network.duration[stop];
        inward = network.travelTo[network.place[stop]];
        outward = network.travelFrom[network.place[stop]];
        positions.reset(count, bound);
        int partner = rounds.heldPartner(stop);
        int barred = partner != NONE && network.apart[stop] ? rounds.round(partner) : NONE;
        int earliest = partner == NONE ? -Horizon.NEVER : rounds.start(partner) + network.lag[stop];
        int partnerDue = partner == NONE ? Horizon.NEVER : rounds.punctualUntil(partner) - network.lag[partner];
        for (int window = 0; window < network.opens[stop].length; window++) {
            for (int round : network.roundsFor[stop]) {
                if (round != barred) {
                    surveyRound(round, window, earliest, partnerDue);
                }
            }
        }
    }

    /** The node that a position follows. */
    int after(int position) {
        return gaps.of(round(position))[gap(position) + Gaps.AFTER];
    }

    int earliestStart(int position) {
        return earliestStart(gaps.of(round(position)), gap(position), window(position));
    }

    long estimate(int position, int start) {
        int round = round(position);
        return estimate(gaps.of(round), gap(position), round, start, network.dues[stop][window(position)]);
    }

    /** The part of the last estimate that is not in the running cost. */
    long lastLeaning() {
        return lastLeaning;
    }

    /** Most gaps are ruled out by their detour or their time of day alone, before they are estimated. */
    private void surveyRound(int round, int window, int earliest, int partnerDue) {
        int[] table = gaps.of(round);
        int length = gaps.length[round];
        int due = Math.min(network.dues[stop][window], partnerDue);
        boolean isVisit = network.isVisit(stop);
        int soonestEnd = Math.max(earliest, network.opens[stop][window]) + duration;
        long rebate = (leans ? mostGain(round) : 0) - network.seatPrice[stop][round];
        for (int gap = 0; gap < length; gap += Gaps.WIDTH) {
            if (isVisit) {
                int in = inward[table[gap + Gaps.FROM]];
                int out = outward[table[gap + Gaps.TO]];
                int late = Math.max(table[gap + Gaps.FREE] + in - due, soonestEnd + out - table[gap + Gaps.DUE_BY]);
                long floor =
                        (in + out - table[gap + Gaps.LEG]) * prices.travel() + Math.max(0, late) * prices.tardiness();
                if (floor - rebate >= positions.bound()) {
                    continue;
                }
            }
            long price = estimate(table, gap, round, Math.max(earliest, earliestStart(table, gap, window)), due);
            if (price < positions.bound() && !dice.chance(blinkRate)) {
                positions.add(price, (gap / Gaps.WIDTH * MOST_ROUNDS + round) * MOST_WINDOWS + window);
            }
        }
    }

    private int earliestStart(int[] table, int gap, int window) {
        return network.isVisit(stop)
                ? Math.max(network.opens[stop][window], table[gap + Gaps.FREE] + inward[table[gap + Gaps.FROM]])
                : Math.max(
                        network.lunchOpens(rounds.next(table[gap + Gaps.AFTER]), table[gap + Gaps.LEG]),
                        table[gap + Gaps.FREE]);
    }

    private long estimate(int[] table, int gap, int round, int start, int due) {
        boolean isVisit = network.isVisit(stop);
        int in = isVisit ? inward[table[gap + Gaps.FROM]] : 0;
        int out = isVisit ? outward[table[gap + Gaps.TO]] : table[gap + Gaps.LEG];
        int detour = in + out - table[gap + Gaps.LEG];
        int arrival = start + duration + out;
        if (start > network.latest[stop]
                || arrival > table[gap + Gaps.MUST_BY]
                || start + duration > table[gap + Gaps.LEAVE_BY]) {
            return RoundPrices.UNLIMITED;
        }
        int late = Math.max(0, start - due);
        int pushed = Math.max(0, arrival - table[gap + Gaps.DUE_BY]);
        int extra = Math.max(0, arrival - table[gap + Gaps.HOME_BY]);
        long price = network.seatPrice[stop][round]
                + detour * prices.travel()
                + (late + pushed) * prices.tardiness()
                + Math.max(0, Math.max(late, pushed) - rounds.highestTardiness()) * prices.highestTardiness()
                + extra * prices.extraTime();
        if (!leans) {
            return price;
        }
        int bearable = Math.min(network.latest[stop], Math.max(start, due));
        if (network.partner[stop] != NONE) {
            bearable = Gaps.bearableWithPartner(start, bearable);
        }
        int busy = table[gap + Gaps.BUSY] + in;
        lastLeaning = priceOfWaiting(
                        table,
                        gap,
                        round,
                        start - busy,
                        isVisit || gap > 0 ? bearable - busy : Horizon.NEVER,
                        duration + detour)
                + priceOfFilling(round, detour, extra);
        return price + lastLeaning;
    }

    /** The stop needs and bears these set-outs, and those of the stops after it come earlier by the time added. */
    private long priceOfWaiting(int[] table, int gap, int round, int needs, int bears, int added) {
        int allNeed = Math.max(needs, table[gap + Gaps.NEEDS_AFTER] - added);
        int othersBear =
                Math.min(table[gap + Gaps.BEARS_BEFORE], Math.max(needs, table[gap + Gaps.BEARS_AFTER] - added));
        return (Math.max(0, allNeed - Math.min(bears, othersBear)) - gaps.waiting[round]) * weights.waiting;
    }

    private long priceOfFilling(int round, int detour, int extra) {
        int excess = gaps.idle[round] - weights.idleLevel;
        int filled = duration + (weights.welcomesDetours ? detour : 0) - extra;
        int surplus = gaps.busy[round] - weights.meanWorkload;
        return (Math.max(0, excess - Math.max(0, filled)) - Math.max(0, excess)) * weights.idleness
                + (Math.abs(surplus + duration + detour) - Math.abs(surplus)) * weights.imbalance;
    }

    private long mostGain(int round) {
        return gaps.waiting[round] * weights.waiting
                + Math.max(0, gaps.idle[round] - weights.idleLevel) * weights.idleness
                + Math.max(0, weights.meanWorkload - gaps.busy[round]) * weights.imbalance;
    }
}
