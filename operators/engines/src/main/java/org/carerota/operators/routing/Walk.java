package org.carerota.operators.routing;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.search.Dice;

/** One annealing walk over the rounds of a problem: each step ruins a part of them and recreates it. */
final class Walk {
    /** What one step is expected to save at most on waiting and idleness, in costs of one visit. */
    private static final double UNSEEN_SAVING = 4;

    /** The width of the soft maximum of idle times, in temperatures. */
    private static final double SOFTNESS = 4;

    private final RoutingNetwork network;
    private final PatientBundles bundles;
    private final DraftRounds rounds;
    private final RemovedBundles pool;
    private final InsertionWeights weights;
    private final StringRemoval ruin;
    private final Recreation recreation;
    private final ExactScore appraisal;
    private final Dice dice;
    private final Plan best;

    private Peaks peaks;
    private Peaks triedPeaks;
    private long score;
    private long bestScore;
    private double costOfVisit;

    Walk(Problem problem, Plan start, RoutingSettings tuning, Dice dice) {
        this.dice = dice;
        network = new RoutingNetwork(problem);
        bundles = new PatientBundles(network);
        rounds = new DraftRounds(network);
        pool = new RemovedBundles(rounds, bundles);
        weights = new InsertionWeights(network);
        ruin = new StringRemoval(network, rounds, bundles, pool, tuning, dice);
        Gaps gaps = new Gaps(network, rounds);
        Inserter inserter = new Inserter(
                network, rounds, () -> new PositionFinder(network, rounds, gaps, weights, tuning.blinkRate(), dice));
        recreation = new Recreation(network, rounds, bundles, inserter, dice);
        appraisal = new ExactScore(network, rounds, bundles);
        peaks = new Peaks(network.rounds);
        triedPeaks = new Peaks(network.rounds);
        best = Plan.empty(problem);
        if (!PlanImport.adopt(start, network, bundles, rounds)) {
            recreation.construct(pool);
        }
        startAfresh();
    }

    Plan best() {
        return best;
    }

    long bestScore() {
        return bestScore;
    }

    /** Forgets the best plan, so that the one at hand takes its place. */
    void startAfresh() {
        score = appraisal.score(peaks);
        noteBest();
    }

    /**
     * Tries one change. The worst score that will be accepted is drawn first, so that most failures are seen early.
     *
     * @param heat the temperature, as a share of the cost for one visit
     * @return how many bundles it took out
     */
    int step(double heat) {
        double temperature = heat * costOfVisit;
        long threshold = score + (long) (temperature * exponential());
        long unseen = Math.max(0, score - rounds.cost());
        long ceiling = threshold - Math.max(0, unseen - (long) (UNSEEN_SAVING * costOfVisit * exponential()));
        if (network.prices.countsUseOfTime()) {
            weights.draw(peaks, dice);
        }
        rounds.begin();
        pool.clear();
        ruin.strike(peaks.idlestRound);
        if (rounds.settle(RoundPrices.UNLIMITED) && recreation.refill(pool, ceiling)) {
            long tried = appraisal.score(triedPeaks);
            if (tried + addedCrowding(temperature) <= threshold || tried < bestScore) {
                accept(tried);
                return pool.size();
            }
        }
        rounds.undo();
        return pool.size();
    }

    private long addedCrowding(double temperature) {
        long price = network.prices.idleness();
        if (price == 0) {
            return 0;
        }
        double scale = SOFTNESS * temperature / price;
        return (long) (price * (triedPeaks.crowding(scale) - peaks.crowding(scale)));
    }

    private void accept(long tried) {
        rounds.keep();
        score = tried;
        Peaks spare = peaks;
        peaks = triedPeaks;
        triedPeaks = spare;
        if (score < bestScore) {
            noteBest();
        }
    }

    private double exponential() {
        return -Math.log(1 - dice.fraction());
    }

    private void noteBest() {
        bestScore = score;
        appraisal.copyInto(best);
        long forfeits = 0;
        for (int bundle : bundles.all) {
            forfeits += rounds.holds(bundle) ? 0 : bundles.price[bundle];
        }
        costOfVisit = (double) Math.max(1, score - forfeits) / network.visits;
    }
}
