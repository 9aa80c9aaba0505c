package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.carerota.operators.search.Shortlist;

/**
 * Puts a stop, or two partners at once, where it costs least. Positions are tried in the order of their estimates,
 * until one turns out no dearer than the estimate of the next.
 */
final class Inserter {
    private static final int MOST_TRIES = 4;
    private static final int POSITIONS_FOR_A_PARTNER = 14;

    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final PositionFinder first;
    private final PositionFinder second;
    private final Shortlist pairs = new Shortlist(MOST_TRIES);
    private final int[] secondStarts = new int[PositionFinder.MOST_POSITIONS];

    /** By rank: where each try puts the stop and its partner, and the part of its price that trying does not show. */
    private final Try[] tries = Stream.generate(Try::new).limit(MOST_TRIES).toArray(Try[]::new);

    private static final class Try {
        int after;
        int window;
        int partnerAfter;
        int partnerWindow;
        long weights;
    }

    Inserter(RoutingNetwork network, DraftRounds rounds, Supplier<PositionFinder> scouts) {
        this.network = network;
        this.rounds = rounds;
        first = scouts.get();
        second = scouts.get();
    }

    /**
     * Inserts a stop, and with it a partner that is in no round.
     *
     * @return the price; or {@code UNLIMITED}, with nothing changed, if none is below the limit
     */
    long insert(int stop, long limit) {
        int partner = network.partner[stop];
        if (partner != NONE && !rounds.holds(partner)) {
            surveyPairs(stop, partner, limit);
            return takeBest(pairs, stop, partner, limit);
        }
        first.survey(stop, MOST_TRIES - 1, limit);
        for (int rank = 0; rank < first.positions.size(); rank++) {
            int position = first.positions.choice(rank);
            int start = first.earliestStart(position);
            note(
                    tries[rank],
                    position,
                    partner == NONE ? start : Math.max(start, rounds.start(partner) + network.lag[stop]));
        }
        return takeBest(first.positions, stop, NONE, limit);
    }

    private void surveyPairs(int stop, int partner, long limit) {
        // With leanings, a position can have a price below nothing, and so make up for the other's.
        boolean monotone = !network.prices.countsUseOfTime();
        pairs.reset(MOST_TRIES, limit);
        first.survey(stop, POSITIONS_FOR_A_PARTNER, monotone ? limit : RoundPrices.UNLIMITED);
        if (first.positions.size() == 0) {
            return;
        }
        second.survey(
                partner, POSITIONS_FOR_A_PARTNER, Math.min(RoundPrices.UNLIMITED, limit - first.positions.price(0)));
        for (int other = 0; other < second.positions.size(); other++) {
            secondStarts[other] = second.earliestStart(second.positions.choice(other));
        }
        for (int rank = 0; rank < first.positions.size(); rank++) {
            pairUp(stop, partner, rank);
        }
        for (int rank = 0; rank < pairs.size(); rank++) {
            int position = first.positions.choice(pairs.choice(rank) / PositionFinder.MOST_POSITIONS);
            int other = pairs.choice(rank) % PositionFinder.MOST_POSITIONS;
            int otherPosition = second.positions.choice(other);
            int ready = first.earliestStart(position);
            note(tries[rank], position, Math.max(ready, secondStarts[other] + network.lag[stop]));
            second.estimate(otherPosition, Math.max(secondStarts[other], ready + network.lag[partner]));
            tries[rank].partnerAfter = second.after(otherPosition);
            tries[rank].partnerWindow = PositionFinder.window(otherPosition);
            tries[rank].weights += second.lastLeaning();
        }
    }

    /** Whichever of the two is ready first waits for the other. */
    private void pairUp(int stop, int partner, int rank) {
        int position = first.positions.choice(rank);
        int ready = first.earliestStart(position);
        long alone = first.positions.price(rank);
        for (int other = 0;
                other < second.positions.size() && alone + second.positions.price(other) < pairs.bound();
                other++) {
            int otherPosition = second.positions.choice(other);
            if (network.apart[stop] && PositionFinder.round(position) == PositionFinder.round(otherPosition)) {
                continue;
            }
            int start = secondStarts[other] + network.lag[stop];
            int otherStart = ready + network.lag[partner];
            long price = (start > ready ? first.estimate(position, start) : alone)
                    + (otherStart > secondStarts[other]
                            ? second.estimate(otherPosition, otherStart)
                            : second.positions.price(other));
            if (price < pairs.bound()) {
                pairs.add(price, rank * PositionFinder.MOST_POSITIONS + other);
            }
        }
    }

    private void note(Try attempt, int position, int start) {
        if (network.prices.countsUseOfTime()) {
            first.estimate(position, start);
        }
        attempt.after = first.after(position);
        attempt.window = PositionFinder.window(position);
        attempt.weights = first.lastLeaning();
    }

    private long takeBest(Shortlist estimates, int stop, int partner, long limit) {
        long before = rounds.cost();
        long least = limit;
        int best = NONE;
        for (int rank = 0; rank < estimates.size() && estimates.price(rank) < least; rank++) {
            Try attempt = tries[rank];
            rounds.begin();
            if (apply(attempt, stop, partner, before + least - attempt.weights - 1)) {
                least = rounds.cost() - before + attempt.weights;
                best = rank;
                if (rank + 1 == estimates.size() || least <= estimates.price(rank + 1)) {
                    rounds.keep();
                    return least;
                }
            }
            rounds.undo();
        }
        if (best == NONE) {
            return RoundPrices.UNLIMITED;
        }
        apply(tries[best], stop, partner, RoundPrices.UNLIMITED);
        return least;
    }

    private boolean apply(Try attempt, int stop, int partner, long ceiling) {
        rounds.insert(stop, attempt.after, attempt.window);
        if (partner != NONE) {
            rounds.insert(partner, attempt.partnerAfter, attempt.partnerWindow);
        }
        return rounds.settle(ceiling);
    }
}
