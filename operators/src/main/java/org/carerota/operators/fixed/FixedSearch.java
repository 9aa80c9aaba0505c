package org.carerota.operators.fixed;

import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.search.Strategy;

/** The tuned search for weeks of fixed starts: simulated annealing over exchanges between two caregivers. */
public final class FixedSearch implements Strategy {
    private final Settings settings;
    private final double hotMinutes;
    private final double coldMinutes;
    private final int neighbours;

    public FixedSearch(Settings settings) {
        this.settings = settings;
        hotMinutes = settings.number("fixed.hot_minutes", 0.001, 10_000);
        coldMinutes = settings.number("fixed.cold_minutes", 0.001, 10_000);
        neighbours = settings.whole("fixed.neighbours", 1, 10_000);
    }

    /** Whether it prices the problem exactly. It hands any other to the general annealer. */
    public static boolean suits(Problem problem) {
        return Scope.holds(problem);
    }

    /** A quick first plan for a problem that {@link #suits}. It serves every visit that anyone may serve. */
    public static Plan construct(Problem problem, Budget budget, Dice dice) {
        Roster roster = new Roster(problem);
        Greedy.complete(roster, Cooling.of(problem, 1, 1).penalty(0), budget, dice);
        return roster.plan();
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        if (!suits(problem)) {
            return Strategies.named("anneal", settings).improve(problem, start, budget, dice);
        }
        Cooling cooling = Cooling.of(problem, hotMinutes, coldMinutes);
        Roster roster = Roster.of(problem, start);
        Greedy.complete(roster, cooling.penalty(budget.progress()), budget, dice);
        boolean holdsStart = roster.plan().equals(start);
        Plan found = anneal(
                roster, new Moves(roster, new Neighbours(problem, roster.bundles, neighbours), dice), cooling, budget);
        boolean mayBeWorse = !holdsStart && !budget.allowsDrift();
        return mayBeWorse
                        && Audit.of(problem, start).score()
                                < Audit.of(problem, found).score()
                ? start
                : found;
    }

    private static Plan anneal(Roster roster, Moves moves, Cooling cooling, Budget budget) {
        int count = roster.bundles.count();
        int[] best = new int[count];
        roster.copyOwners(best);
        long bestScore = roster.score();
        while (count > 0 && !budget.isSpent()) {
            double progress = budget.progress();
            moves.setClimate(cooling.temperature(progress), cooling.penalty(progress));
            for (int bundle = 0; bundle < count; bundle++) {
                moves.attempt(bundle);
            }
            budget.count(count);
            if (roster.score() < bestScore) {
                bestScore = roster.score();
                roster.copyOwners(best);
            }
        }
        return budget.allowsDrift() ? roster.plan() : roster.planOf(best);
    }
}
