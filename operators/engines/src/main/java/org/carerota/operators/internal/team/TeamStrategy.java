package org.carerota.operators.internal.team;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;

/** A search that several threads can run together, each from the same problem and start. */
public interface TeamStrategy extends Strategy {
    Plan improve(Problem problem, Plan start, Budget budget, Dice dice, Team team);
}
