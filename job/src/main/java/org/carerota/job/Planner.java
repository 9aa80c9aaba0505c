package org.carerota.job;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.job.solve.Given;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.operators.construction.FirstPlanMethod;
import org.carerota.operators.explain.Reasons;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.start.Start;

/** Plans an input in the calling thread, with no Spark: the way in for a Java program. */
public final class Planner {
    /** The share of the time that the first plan may take to polish itself. It is always finished. */
    private static final double FIRST_PLAN_SHARE = 0.2;

    private Planner() {}

    /** Searches for so long, from the plan in use if there is one. An outcome may be invalid: ask its verdict. */
    public static Outcome solve(Input input, Duration time, long seed) {
        long began = System.nanoTime();
        double seconds = time.toMillis() / 1e3;
        Problem problem = input.problem();
        Optional<Rota> current = input.current().map(rota -> Given.timed(problem, rota));
        Optional<Plan> given = current.map(rota -> rota.toPlan(problem));
        Plan plan = given.orElseGet(() -> Plan.empty(problem));
        long evaluations = 0;
        if (Start.needsSearch(problem, plan)) {
            Dice dice = new Dice(seed);
            FirstPlanMethod method = new FirstPlanMethod(input.settings());
            Plan first = method.make(
                    problem, given, Budget.ofSeconds(method.shareOfRun(problem, FIRST_PLAN_SHARE) * seconds), dice);
            Budget budget = Budget.ofSeconds(Math.max(0, seconds - secondsSince(began)));
            plan = Strategies.named(Strategies.tunedFor(problem), input.settings())
                    .improve(problem, first, budget, dice);
            plan = Reasons.withRoomFilled(problem, plan);
            evaluations = budget.evaluations();
        }
        Plan best = Stream.concat(Stream.of(plan), given.stream())
                .min(Comparator.comparing(
                        candidate -> Audit.of(problem, candidate),
                        Comparator.comparing((Verdict verdict) -> !verdict.valid())
                                .thenComparingLong(Verdict::score)))
                .orElseThrow();
        return new Outcome(
                input,
                best,
                Audit.of(problem, best),
                current.map(rota -> Audit.of(problem, rota)),
                Reasons.of(problem, best),
                OptionalDouble.empty(),
                new Outcome.Run(seed, secondsSince(began), evaluations, 1, 0, 1, 1, false, List.of(), List.of()));
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
