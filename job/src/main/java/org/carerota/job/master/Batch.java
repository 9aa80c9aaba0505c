package org.carerota.job.master;

import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;

/** One task's work: it cuts out its region, searches it, and says what it has changed. */
public final class Batch {
    private Batch() {}

    public static Offspring run(Problem problem, Settings settings, Plan plan, Order order) {
        long began = System.nanoTime();
        Budget budget = order.stint().begin();
        Plan found = Strategies.named(order.strategy(), settings).improve(problem, plan, budget, new Dice(order.seed()));
        long score = Audit.of(problem, found).score();
        Change change = Change.between(plan, found);
        double seconds = (System.nanoTime() - began) / 1e9;
        return new Offspring(order.ticket(), order.index(), change, score, budget.evaluations(), seconds);
    }
}
