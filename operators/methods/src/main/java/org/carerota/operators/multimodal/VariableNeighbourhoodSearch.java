package org.carerota.operators.multimodal;

import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;

/** Descends, shakes the best plan by one more random shift for each failure in a row, and descends again. */
public final class VariableNeighbourhoodSearch extends DraftSearch {
    private static final int TRIES_FOR_A_SHIFT = 200;

    private final boolean shakes;

    /** It has no settings. */
    public VariableNeighbourhoodSearch(Settings settings) {
        this(true);
    }

    private VariableNeighbourhoodSearch(boolean shakes) {
        this.shakes = shakes;
    }

    /** Variable neighbourhood descent: the first descent alone, which ends at a plan that no move improves. */
    public static Strategy descentOnly() {
        return new VariableNeighbourhoodSearch(false);
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        Descent descent = new Descent(draft, budget, dice);
        Neighbourhood shifts = new ShiftJob(draft, dice);
        descent.variable(Long.MAX_VALUE);
        Scored best = draft.snapshot();
        int failures = 0;
        while (shakes && !budget.isSpent()) {
            for (int shift = 0; shift <= failures % draft.jobs.count(); shift++) {
                shifts.shake(TRIES_FOR_A_SHIFT, budget, dice);
            }
            descent.variable(Long.MAX_VALUE);
            failures = draft.score() < best.score() ? 0 : failures + 1;
            best = best.orBetter(draft.snapshot());
            draft.load(best.plan());
        }
        return best;
    }
}
