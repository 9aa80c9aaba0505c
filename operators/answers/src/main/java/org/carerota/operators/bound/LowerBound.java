package org.carerota.operators.bound;

import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.operators.search.Budget;

/** A cost below which no valid plan that serves every visit can lie. */
public final class LowerBound {
    /** Above this price in units, a day's sums could overflow. */
    private static final long HIGHEST_PRICE = 10_000_000_000L;

    private LowerBound() {}

    /**
     * Where limits are priced, a plan may break them, and so be cheaper than any that keeps them.
     *
     * @param any no plan that serves every visit, and breaks only such limits, costs less
     * @param valid no valid one does
     */
    public record Costs(double any, double valid) {}

    /** {@link Costs#any}. Empty where no bound applies. When the budget is spent, it is the best proven so far. */
    public static OptionalDouble of(Problem problem, Budget budget) {
        return costs(problem, budget).stream().mapToDouble(Costs::any).findAny();
    }

    public static Optional<Costs> costs(Problem problem, Budget budget) {
        Objective objective = problem.objective();
        // The bounds reckon with one length for each journey.
        if (Itinerary.hasLifts(problem)
                || Itinerary.hasTraffic(problem)
                || LeastPrices.TERMS.stream()
                        .anyMatch(term -> objective.isHard(term) || objective.price(term) > HIGHEST_PRICE)) {
            return Optional.empty();
        }
        if (FixedWeekBound.applies(problem)) {
            FixedWeekBound week = new FixedWeekBound(problem);
            long any = week.ofAnyPlan(budget);
            return Optional.of(
                    new Costs(objective.cost(any), objective.cost(Math.max(any, week.ofValidPlans(budget)))));
        }
        return Optional.of(problem)
                .filter(WindowWeekBound::applies)
                .map(week -> objective.cost(WindowWeekBound.of(week, budget)))
                .map(cost -> new Costs(cost, cost));
    }
}
