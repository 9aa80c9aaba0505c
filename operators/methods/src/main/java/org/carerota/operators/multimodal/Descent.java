package org.carerota.operators.multimodal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Local search over the three neighbourhoods, by first improvement. */
final class Descent {
    private final Draft draft;
    private final Budget budget;
    private final List<Neighbourhood> neighbourhoods;

    Descent(Draft draft, Budget budget, Dice dice) {
        this.draft = draft;
        this.budget = budget;
        neighbourhoods = Neighbourhood.all(draft, dice);
    }

    /**
     * Variable neighbourhood descent, to a plan that no move improves or for so many moves. After each improvement it
     * starts again, with the neighbourhood whose moves have succeeded most often.
     */
    void variable(long moves) {
        long began = tried();
        List<Neighbourhood> order = new ArrayList<>(neighbourhoods);
        planChanged();
        int next = 0;
        while (next < order.size()) {
            if (order.get(next++).improve(moves - (tried() - began), budget)) {
                planChanged();
                order.sort(
                        Comparator.comparingDouble(Neighbourhood::successRate).reversed());
                next = 0;
            }
        }
    }

    /** Stays in each neighbourhood in turn until it is exhausted or has had its share of the moves. */
    void cyclic(long moves) {
        long began = tried();
        planChanged();
        while (tried() - began < moves
                && !budget.isSpent()
                && !neighbourhoods.stream().allMatch(Neighbourhood::isExhausted)) {
            for (Neighbourhood neighbourhood : neighbourhoods) {
                long until = neighbourhood.tried() + moves / neighbourhoods.size() + 1;
                while (neighbourhood.improve(until - neighbourhood.tried(), budget)) {
                    planChanged();
                }
            }
        }
    }

    private void planChanged() {
        draft.commit();
        neighbourhoods.forEach(Neighbourhood::planChanged);
    }

    private long tried() {
        return neighbourhoods.stream().mapToLong(Neighbourhood::tried).sum();
    }
}
