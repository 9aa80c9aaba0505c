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
        return completed(problem, Plan.empty(problem), budget, dice).plan();
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        if (!suits(problem)) {
            return Strategies.named("anneal", settings).improve(problem, start, budget, dice);
        }
        Roster roster = completed(problem, start, budget, dice);
        boolean holdsStart = roster.plan().equals(start);
        Plan found = begin(roster, problem, dice).run(budget);
        boolean mayBeWorse = !holdsStart && !budget.allowsDrift();
        return mayBeWorse
                        && Audit.of(problem, start).score()
                                < Audit.of(problem, found).score()
                ? start
                : found;
    }

    /** The search from a plan, to be taken a step at a time by whoever measures it. */
    public Annealing begin(Problem problem, Plan start, Dice dice) {
        return begin(completed(problem, start, Budget.ofWork(Long.MAX_VALUE), dice), problem, dice);
    }

    private Annealing begin(Roster roster, Problem problem, Dice dice) {
        return new Annealing(roster, Cooling.of(problem, hotMinutes, coldMinutes), neighbours, dice);
    }

    private static Roster completed(Problem problem, Plan start, Budget budget, Dice dice) {
        Roster roster = Roster.of(problem, start);
        Greedy.complete(roster, Cooling.minutePrice(problem), budget, dice);
        return roster;
    }
}
