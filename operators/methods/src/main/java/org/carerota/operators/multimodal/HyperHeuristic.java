package org.carerota.operators.multimodal;

import java.util.Arrays;
import java.util.List;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Simulated annealing over six heuristics: the next improvement, or a random move, in each neighbourhood. */
public final class HyperHeuristic extends DraftSearch {
    private static final int SAMPLED_MOVES = 300;
    /** Of the batch, at the most. Where few moves can be made, finding some is slow. */
    private static final double SAMPLING_SHARE = 0.2;

    private final double firstAcceptance;
    private final double lastAcceptance;
    private final int period;
    private final double leastWeight;
    private final int movesPerStep;

    public HyperHeuristic(Settings settings) {
        firstAcceptance = settings.number("hyper-heuristic.first_acceptance", 0, 1);
        lastAcceptance = settings.number("hyper-heuristic.last_acceptance", 0, 1);
        period = settings.whole("hyper-heuristic.learning_period", 1, Integer.MAX_VALUE);
        leastWeight = settings.number("hyper-heuristic.least_weight", 0.001, 1);
        movesPerStep = settings.whole("hyper-heuristic.moves_per_step", 1, Integer.MAX_VALUE);
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        List<Neighbourhood> neighbourhoods = Neighbourhood.all(draft, dice);
        LundyMeesCooling cooling = LundyMeesCooling.accepting(
                firstAcceptance, lastAcceptance, sample(draft, neighbourhoods, budget.part(SAMPLING_SHARE), dice));
        HeuristicWeights weights = new HeuristicWeights(2 * neighbourhoods.size(), period, leastWeight);
        Scored best = draft.snapshot();
        while (!budget.isSpent()) {
            budget.count(1);
            int heuristic = weights.choose(dice);
            Neighbourhood neighbourhood = neighbourhoods.get(heuristic / 2);
            int mark = draft.mark();
            long before = draft.score();
            boolean moved = heuristic % 2 == 0
                    ? neighbourhood.improve(movesPerStep, budget)
                    : neighbourhood.shake(movesPerStep, budget, dice);
            long worsening = draft.score() - before;
            boolean accepted = moved
                    && worsening != 0
                    && dice.chance(LundyMeesCooling.chance(worsening, cooling.temperature(budget.progress())));
            weights.learn(heuristic, accepted);
            if (accepted) {
                draft.commit();
                neighbourhoods.forEach(Neighbourhood::planChanged);
                best = draft.score() < best.score() ? draft.snapshot() : best;
            } else {
                draft.undo(mark);
            }
        }
        return best;
    }

    /** By how much some random moves worsen the plan. */
    private long[] sample(Draft draft, List<Neighbourhood> neighbourhoods, Budget budget, Dice dice) {
        long before = draft.score();
        long[] worsenings = new long[SAMPLED_MOVES];
        for (int move = 0; move < worsenings.length; move++) {
            int mark = draft.mark();
            neighbourhoods.get(move % neighbourhoods.size()).shake(movesPerStep, budget, dice);
            worsenings[move] = draft.score() - before;
            draft.undo(mark);
        }
        return Arrays.stream(worsenings).filter(worsening -> worsening > 0).toArray();
    }
}
