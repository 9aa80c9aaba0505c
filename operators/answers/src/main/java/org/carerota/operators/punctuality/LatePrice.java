package org.carerota.operators.punctuality;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.punctuality.Lateness;
import org.carerota.model.punctuality.RoundDelay;
import org.carerota.model.settings.Settings;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.room.Room;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** The price of a late visit at which the search meets {@code search.late_share}. It is corrected as the run goes on. */
public final class LatePrice {
    /** The points of a run at which the price is corrected, and its end. */
    public static final List<Double> CORRECTIONS = List.of(0.4, 0.7, 0.88, 1.0);

    private static final String TARGET = "search.late_share";

    /** The first guess: a late visit is worth this many paid minutes, divided by the target. */
    private static final double FIRST_GUESS = 6;

    /** The share falls about as this power of the price. */
    private static final double ELASTICITY = 0.7;

    private static final double LARGEST_CORRECTION = 3;

    /** A little under the target is aimed at, so that the last correction seldom leaves it missed. */
    private static final double AIM = 0.96;

    private static final int LAST_ROUNDS = 10;
    private static final int ROUNDS_IN_TIME = 4;
    private static final int WORK_PAST_THE_END = 100_000;
    private static final double NEAR_MISS = 1.5;

    /** In the last rounds, leaving a visit out is so many times dearer, so that being late can be too. */
    private static final double DEARER_AT_LAST = 8;

    private static final double LEAST_RAISE = 1.1;

    private final Problem problem;
    private final Settings settings;
    private final double target;

    /** Never so high that a visit is left out for being late. */
    private final double highest;

    /** Of one late visit, in the objective's units. */
    private double price;

    private LatePrice(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        target = settings.number(TARGET, 0.001, 1);
        Objective objective = problem.objective();
        highest = problem.visits().stream()
                        .mapToLong(problem::priceOfAbsence)
                        .filter(absence -> absence > 0)
                        .min()
                        .orElse(Long.MAX_VALUE)
                / 4.0;
        double minute = Math.max(
                objective.unitsPerCost(),
                objective.price(Term.PAID_MINUTES) * problem.horizon().ticksPerMinute());
        price = Math.min(highest, FIRST_GUESS * minute / target);
    }

    /** Empty if there is no target. */
    public static Optional<LatePrice> of(Problem problem, Settings settings) {
        return settings.isSet(TARGET) ? Optional.of(new LatePrice(problem, settings)) : Optional.empty();
    }

    /** The problem to search, in which the risk of being late has the present price. */
    public Problem priced() {
        Objective objective = problem.objective();
        long[] prices = objective.prices().clone();
        prices[Term.LATE_RISK.ordinal()] = Math.max(1, Math.round(price / RoundDelay.PER_VISIT));
        return problem.with(new Objective(prices, objective.weighted(), objective.hard(), objective.unitsPerCost()));
    }

    /** Raises or lowers the price, by how a plan that was searched under it turned out. */
    public void correct(Plan plan) {
        price = Math.min(highest, price * correctionFor(share(plan)));
    }

    /**
     * Searches on, cold and at ever higher prices, for as long as a plan misses the target. The last rounds go on when
     * the budget is spent, for a second or two at most: a near miss is not worth a second run.
     */
    public Plan meet(Plan found, Budget budget, Dice dice) {
        Plan plan = found;
        double share = share(plan);
        for (int round = 0; round < LAST_ROUNDS && share > target; round++) {
            boolean wasHighest = price == DEARER_AT_LAST * highest;
            double raise = StrictMath.pow(LEAST_RAISE, round + 1);
            price = Math.min(DEARER_AT_LAST * highest, price * Math.max(raise, correctionFor(share)));
            Problem searched = priced();
            searched = searched.with(searched.objective().scaled(List.of(Term.UNASSIGNED), DEARER_AT_LAST));
            Budget own = budget.isSpent() ? Budget.ofWork(WORK_PAST_THE_END) : budget.part(1.0 / ROUNDS_IN_TIME);
            plan = servingAsMuch(plan, new Annealer(settings).improve(searched, plan, own.spanning(1, 1), dice));
            share = share(plan);
            if (budget.isSpent() && (wasHighest || share > NEAR_MISS * target)) {
                break;
            }
        }
        return plan;
    }

    /** The later of two plans, unless it leaves more out: no visit is given up for punctuality. */
    public Plan servingAsMuch(Plan earlier, Plan later) {
        return Room.priceOfAbsences(problem, later) > Room.priceOfAbsences(problem, earlier) ? earlier : later;
    }

    /** What to tell the user, if a plan misses the target. */
    public Optional<String> warning(Plan plan) {
        return Optional.of(share(plan))
                .filter(share -> share > target)
                .map(share -> String.format(
                        Locale.ROOT,
                        "%.1f%% of the visits are expected to start late, and search.late_share asks for %.1f%%. Give more --time, wider windows or more caregivers.",
                        100 * share,
                        100 * target));
    }

    private double share(Plan plan) {
        return Lateness.of(
                        problem, Audit.of(problem, plan).days(), problem.rules().overruns())
                .share();
    }

    private double correctionFor(double share) {
        return Math.max(
                1 / LARGEST_CORRECTION,
                Math.min(LARGEST_CORRECTION, StrictMath.pow(share / (AIM * target), 1 / ELASTICITY)));
    }
}
