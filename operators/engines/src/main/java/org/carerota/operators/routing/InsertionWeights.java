package org.carerota.operators.routing;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.search.Dice;

/**
 * What reinsertion takes waiting, idleness and imbalance to be worth. Half-built rounds have holes that later visits
 * will fill, and only the idlest round is paid for, so no one price is right: each step draws its own.
 */
final class InsertionWeights {
    private static final double LEAST_SHARE_OF_WAITING = 0.3;
    private static final double LEAST_SHARE_OF_IDLENESS = 0.004;
    private static final double MOST_SHARE_OF_IDLENESS = 0.4;
    private static final double SHARE_WITH_DETOURS = 0.1;

    /** By what share of the highest idle time a step may aim below it. */
    private static final double MOST_AMBITION = 0.03;

    long waiting;
    long idleness;

    /** Only idle time beyond this counts. */
    int idleLevel = Horizon.NEVER;

    /** Whether a longer way is welcome as a cure for idleness. */
    boolean welcomesDetours;

    long imbalance;
    int meanWorkload;

    private final RoutingNetwork network;

    InsertionWeights(RoutingNetwork network) {
        this.network = network;
        waiting = network.prices.waiting();
    }

    void draw(Peaks current, Dice dice) {
        RoundPrices prices = network.prices;
        waiting = (long) ((prices.waiting() + prices.longestWait() / 2.0)
                * (LEAST_SHARE_OF_WAITING + (1 - LEAST_SHARE_OF_WAITING) * dice.fraction()));
        double spread = Math.pow(LEAST_SHARE_OF_IDLENESS / MOST_SHARE_OF_IDLENESS, dice.fraction());
        idleness = (long) (prices.idleness() * MOST_SHARE_OF_IDLENESS * spread);
        idleLevel = (int) (current.idleTime * (1 - MOST_AMBITION * dice.fraction()));
        welcomesDetours = dice.chance(SHARE_WITH_DETOURS);
        imbalance = (long) (prices.imbalance()
                * dice.fraction()
                / network.problem.horizon().ticksPerMinute());
        meanWorkload = current.meanWorkload;
    }
}
