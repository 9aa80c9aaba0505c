package org.carerota.operators.alns;

import java.util.Arrays;
import java.util.List;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Dice;

/** Draws operators, each more often the more it has improved the plan. */
final class Roulette<T> {
    private final List<T> operators;
    private final double[] weights;
    private final double reward;
    private int drawn;

    Roulette(List<T> operators, double reward) {
        this.operators = operators;
        this.reward = reward;
        weights = new double[operators.size()];
        Arrays.fill(weights, 1);
    }

    T draw(Dice dice) {
        drawn = Selections.spin(weights, dice);
        return operators.get(drawn);
    }

    void rewardLast() {
        weights[drawn] += reward;
    }
}
