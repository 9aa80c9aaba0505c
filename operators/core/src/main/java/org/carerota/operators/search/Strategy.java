package org.carerota.operators.search;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;

/** A way to search. It sees one problem, which may be a region of a larger one, and knows nothing of the cluster. */
public interface Strategy {
    /**
     * Searches until the budget is spent.
     *
     * @param start keeps every rule that the problem does not price, and may leave visits out
     * @return a plan that keeps those rules too; worse than {@code start} only if the budget allows drift
     */
    Plan improve(Problem problem, Plan start, Budget budget, Dice dice);
}
