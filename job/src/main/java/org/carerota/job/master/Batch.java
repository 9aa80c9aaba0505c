package org.carerota.job.master;

import java.util.List;
import java.util.function.LongSupplier;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.internal.islands.Island;
import org.carerota.operators.internal.islands.PopulationSearch;
import org.carerota.operators.region.Cutout;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.search.Strategy;
import org.carerota.operators.state.IdleStates;
import org.carerota.operators.state.State;

/** One task's work: it cuts out its region, searches it, and says what it has changed. */
public final class Batch {
    private Batch() {}

    public static Offspring run(Problem problem, Settings settings, Plan plan, Order order) {
        return run(problem, settings, plan, order, System::nanoTime);
    }

    /** By another clock, such as a thread's processor time. */
    public static Offspring run(Problem problem, Settings settings, Plan plan, Order order, LongSupplier nanoClock) {
        long began = nanoClock.getAsLong();
        Budget budget = order.stint().begin(nanoClock);
        Strategy strategy = Strategies.named(order.strategy(), settings);
        try (Teammate teammate = new Teammate(strategy, problem, plan, order)) {
            Dice dice = new Dice(order.seed());
            Plan found;
            long score;
            Island island = order.island();
            if (island != null && strategy instanceof PopulationSearch evolving) {
                island = evolving.resume(problem, island, plan, budget, dice);
                found = island.best();
                score = score(order, problem, found);
            } else if (order.region().isWhole()) {
                found = teammate.improve(problem, plan, budget, dice);
                score = score(order, problem, found);
            } else {
                Cutout cutout = teammate.cutout();
                Plan part = cutout.plan();
                if (!cutout.problem().visits().isEmpty()) {
                    Plan improved = teammate.improve(cutout.problem(), part, budget, dice);
                    part = cutout.fitsBack(improved) ? improved : part;
                }
                found = cutout.putBack(part);
                score = score(order, cutout.problem(), part);
            }
            Change change = Change.between(plan, found);
            double seconds = (nanoClock.getAsLong() - began) / 1e9;
            return new Offspring(
                    order.ticket(),
                    order.index(),
                    change,
                    score,
                    budget.evaluations(),
                    seconds,
                    List.of(),
                    island,
                    teammate.teamSize());
        }
    }

    private static long score(Order order, Problem problem, Plan plan) {
        if (!order.rivalled()) {
            return 0;
        }
        State state = IdleStates.take(problem, plan);
        long score = state.isValid() ? state.score() : Long.MAX_VALUE;
        IdleStates.giveBack(state);
        return score;
    }
}
