package org.carerota.operators.routing;

import static org.carerota.operators.routing.RoutingNetwork.NONE;

import java.util.Arrays;
import org.carerota.operators.search.Dice;

/** Takes strings of visits out of the rounds that pass near one visit (Christiaens and Vanden Berghe, 2020). */
final class StringRemoval {
    private static final double SHARE_AT_IDLEST_ROUND = 0.1;
    private static final double SHARE_OF_LEFT_OUT_RETRIED = 0.8;
    private static final double SHARE_OF_WHOLE_DAYS = 0.15;
    private static final int EXCHANGE_NEIGHBOURS = 20;

    private final RoutingNetwork network;
    private final DraftRounds rounds;
    private final PatientBundles bundles;
    private final RemovedBundles pool;
    private final NearVisits neighbours;
    private final TailExchange exchange;
    private final RoutingSettings tuning;
    private final Dice dice;
    private final boolean[] ruined;

    StringRemoval(
            RoutingNetwork network,
            DraftRounds rounds,
            PatientBundles bundles,
            RemovedBundles pool,
            RoutingSettings tuning,
            Dice dice) {
        this.network = network;
        this.rounds = rounds;
        this.bundles = bundles;
        this.pool = pool;
        this.tuning = tuning;
        this.dice = dice;
        neighbours = new NearVisits(network);
        exchange = new TailExchange(network, rounds, pool);
        ruined = new boolean[network.rounds];
    }

    void strike(int idlestRound) {
        int seed = dice.below(network.visits);
        if (idlestRound != NONE && dice.chance(SHARE_AT_IDLEST_ROUND)) {
            seed = visitOf(idlestRound, seed);
        }
        int longest = Math.min(tuning.longestString(), network.visits / network.rounds + 1);
        int strings = 1 + (int) (dice.fraction() * Math.max(1, 4.0 * tuning.removedVisits() / (1 + longest) - 1));
        if (dice.chance(tuning.exchangeRate()) && exchangeNear(seed)) {
            strings = dice.below(3);
        }
        removeStringsNear(seed, strings, longest);
    }

    /** One string from each of so many rounds. Patients who are left out on the way get another chance. */
    private void removeStringsNear(int seed, int count, int longest) {
        int strings = count;
        Arrays.fill(ruined, false);
        int[] near = neighbours.of(seed);
        for (int i = 0; i < near.length && strings > 0; i++) {
            int visit = near[i];
            if (!rounds.holds(visit)) {
                if (!pool.holds(visit) && (i == 0 || dice.chance(SHARE_OF_LEFT_OUT_RETRIED))) {
                    pool.takeAll(visit);
                }
            } else if (!ruined[rounds.round(visit)]) {
                ruined[rounds.round(visit)] = true;
                removeString(visit, dice.between(1, longest));
                strings--;
            }
        }
    }

    /** One of the visits of a round, if it has any. */
    private int visitOf(int round, int from) {
        for (int i = 0; i < network.visits; i++) {
            int visit = (from + i) % network.visits;
            if (rounds.round(visit) == round) {
                return visit;
            }
        }
        return from;
    }

    private boolean exchangeNear(int seed) {
        if (!rounds.holds(seed)) {
            return false;
        }
        int[] near = neighbours.of(seed);
        boolean wholeDays = dice.chance(SHARE_OF_WHOLE_DAYS);
        int other = wholeDays
                ? dice.pick(network.roundsFor[seed])
                : rounds.round(near[dice.below(Math.min(near.length, EXCHANGE_NEIGHBOURS))]);
        if (other == NONE || other == rounds.round(seed)) {
            return false;
        }
        exchange.swapTails(rounds.round(seed), other, wholeDays ? 0 : rounds.start(seed) + dice.below(2));
        return true;
    }

    /** An optional patient is taken out whole, so that reinsertion can weigh leaving them out. */
    private void removeString(int visit, int length) {
        int lunch = network.lunch(rounds.round(visit));
        int stop = visit;
        for (int back = dice.below(length); back > 0 && network.isStop(rounds.previous(stop)); back--) {
            stop = rounds.previous(stop);
        }
        int before = rounds.previous(stop);
        for (int left = length; left > 0 && rounds.holds(before) && network.isStop(rounds.next(before)); left--) {
            stop = rounds.next(before);
            if (bundles.required[bundles.of[stop]] && dice.flip()) {
                pool.takeOne(stop);
            } else {
                pool.takeAll(stop);
            }
        }
        if (bundles.exists(lunch) && (!rounds.holds(lunch) || dice.flip())) {
            pool.takeAll(lunch);
        }
    }
}
