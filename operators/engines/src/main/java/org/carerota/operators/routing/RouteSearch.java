package org.carerota.operators.routing;

import java.util.Optional;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.search.Strategy;

/**
 * The tuned search for one day of rounds, as in the HHCRSP and UHHC benchmarks: string removal and greedy reinsertion
 * under annealing (Christiaens and Vanden Berghe, 2020). It constructs a plan itself when the start serves nobody,
 * and hands a problem that it does not suit to the general search.
 */
public final class RouteSearch implements Strategy {
    private static final int STEPS_BETWEEN_LOOKS = 32;

    /** Placing one bundle takes about as long as pricing so many small moves. */
    private static final int EVALUATIONS_PER_BUNDLE = 3;

    /** With drift, the result is the best plan found after this share of the batch, so that the walk moves on. */
    private static final double DRIFT = 0.25;

    private final Settings settings;
    private final RoutingSettings tuning;

    public RouteSearch(Settings settings) {
        this.settings = settings;
        tuning = RoutingSettings.from(settings);
    }

    public static boolean suits(Problem problem) {
        return refusal(problem).isEmpty();
    }

    /** What it does not support in a problem. */
    public static Optional<String> refusal(Problem problem) {
        return RoutingScope.SUPPORT.refusal(problem);
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        if (!suits(problem)) {
            return Strategies.named("anneal", settings).improve(problem, start, budget, dice);
        }
        if (problem.visits().isEmpty()) {
            return start;
        }
        Walk walk = new Walk(problem, start, tuning, dice);
        boolean mustDrift = budget.allowsDrift();
        while (!budget.isSpent()) {
            if (mustDrift && budget.spent() > DRIFT) {
                walk.startAfresh();
                mustDrift = false;
            }
            double heat = tuning.temperature(budget.progress());
            for (int step = 0; step < STEPS_BETWEEN_LOOKS; step++) {
                budget.count(EVALUATIONS_PER_BUNDLE * (1L + walk.step(heat)));
            }
        }
        return budget.allowsDrift()
                        || walk.bestScore() <= Audit.of(problem, start).score()
                ? walk.best()
                : start;
    }
}
