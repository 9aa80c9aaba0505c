package org.carerota.operators.multimodal;

import java.util.Arrays;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Dice;

/** Chooses among heuristics. After each period, the weight of each is the share of its proposals that were accepted. */
final class HeuristicWeights {
    private final int period;
    private final double leastWeight;
    private final double[] weights;
    private final int[] proposed;
    private final int[] accepted;
    private long iterations;

    HeuristicWeights(int heuristics, int period, double leastWeight) {
        this.period = period;
        this.leastWeight = leastWeight;
        weights = new double[heuristics];
        proposed = new int[heuristics];
        accepted = new int[heuristics];
        Arrays.fill(weights, leastWeight);
    }

    int choose(Dice dice) {
        return Selections.spin(weights, dice);
    }

    void learn(int heuristic, boolean wasAccepted) {
        proposed[heuristic]++;
        accepted[heuristic] += wasAccepted ? 1 : 0;
        if (++iterations % period == 0) {
            Arrays.setAll(weights, of -> Math.max(leastWeight, (double) accepted[of] / Math.max(1, proposed[of])));
            Arrays.fill(proposed, 0);
            Arrays.fill(accepted, 0);
        }
    }
}
