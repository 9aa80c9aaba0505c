package org.carerota.operators.draft;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;

/** A strategy that works on a {@link Draft}, and returns the best plan that it met. */
public abstract class DraftSearch implements Strategy {

    @Override
    public final Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        if (problem.visits().isEmpty() || problem.caregivers().isEmpty()) {
            return start;
        }
        Draft draft = new Draft(problem, start, budget, dice);
        Scored given = draft.snapshot();
        return given.orBetter(search(draft, budget, dice)).plan();
    }

    /** Searches from the plan in the draft until the budget is spent. */
    protected abstract Scored search(Draft draft, Budget budget, Dice dice);
}
