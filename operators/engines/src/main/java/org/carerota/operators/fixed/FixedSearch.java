package org.carerota.operators.fixed;

import java.util.Optional;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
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
    private final int neighbourCount;

    public FixedSearch(Settings settings) {
        this.settings = settings;
        hotMinutes = settings.number("fixed.hot_minutes", 0.001, 10_000);
        coldMinutes = settings.number("fixed.cold_minutes", 0.001, 10_000);
        neighbourCount = settings.whole("fixed.neighbours", 1, 200);
    }

    /** Whether it prices the problem exactly. It hands any other to the general annealer. */
    public static boolean suits(Problem problem) {
        return refusal(problem).isEmpty();
    }

    /** What it does not support in a problem. */
    public static Optional<String> refusal(Problem problem) {
        return Scope.refusal(problem);
    }

    /** A quick first plan for a problem that {@link #suits}. It serves every visit that anyone may serve. */
    public static Plan construct(Problem problem, Budget budget, Dice dice) {
        return new FixedSearch(Conf.defaults())
                .begin(problem, Plan.empty(problem), budget, dice)
                .sketch(budget);
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        if (!suits(problem)) {
            return Strategies.named("anneal", settings).improve(problem, start, budget, dice);
        }
        Annealing annealing = begin(problem, start, budget, dice);
        boolean mayEndWorse = !budget.allowsDrift() && !annealing.plan().equals(start);
        Plan found = annealing.run(budget);
        return mayEndWorse ? betterOf(problem, start, found) : found;
    }

    /** As {@link #improve}, but by set partitioning, where the problem allows that. */
    Plan partition(Problem problem, Plan start, Budget budget, Dice dice) {
        if (!suits(problem)) {
            return improve(problem, start, budget, dice);
        }
        Roster roster = Roster.of(problem, start);
        if (!Partitioning.canSearch(roster)) {
            return improve(problem, start, budget, dice);
        }
        NearBundles neighbours = complete(problem, roster, budget, dice);
        Cooling cooling = Cooling.of(problem, hotMinutes, coldMinutes);
        Plan found = new Partitioning(roster, neighbours, cooling, Cooling.minutePrice(problem), dice).run(budget);
        return betterOf(problem, start, found);
    }

    /** The search from a plan, with what that leaves out filled in, before its first step. */
    public Annealing begin(Problem problem, Plan start, Budget budget, Dice dice) {
        Roster roster = Roster.of(problem, start);
        NearBundles neighbours = complete(problem, roster, budget, dice);
        return new Annealing(roster, neighbours, Cooling.of(problem, hotMinutes, coldMinutes), dice);
    }

    private NearBundles complete(Problem problem, Roster roster, Budget budget, Dice dice) {
        NearBundles neighbours = new NearBundles(roster, neighbourCount, dice);
        new Greedy(roster, Cooling.minutePrice(problem)).complete(neighbours, budget, dice);
        return neighbours;
    }

    private static Plan betterOf(Problem problem, Plan start, Plan found) {
        return Audit.of(problem, start).score() < Audit.of(problem, found).score() ? start : found;
    }
}
