package org.carerota.operators.fixed;

import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.operators.search.Geometric;

/**
 * The temperature, and the price of a broken tick, over a run. Both follow from the weights alone, so that all regions
 * of a plan agree on them.
 */
record Cooling(double hot, double cold, double firstPenalty, double fullPenalty) {
    /** From here on a broken tick has its full price. */
    static final double STRICT_FROM = 0.92;

    /** From here on the temperature falls to nothing. */
    static final double QUENCH_FROM = 0.97;

    private static final double PENALTY_GROWTH = 3.5;

    /** What a broken tick costs at the start, in paid ticks. */
    private static final double FIRST_PENALTY = 2;

    /** A caregiver's own price counts as spread over this many minutes. */
    private static final double MINUTES_PER_CAREGIVER = 200;

    static Cooling of(Problem problem, double hotMinutes, double coldMinutes) {
        double minute = minutePrice(problem);
        return new Cooling(
                minute * hotMinutes,
                minute * coldMinutes,
                minute * FIRST_PENALTY,
                problem.objective().price(Term.BROKEN_MINUTES));
    }

    /** The scale of all costs: about what a minute of a caregiver's time is worth. */
    static double minutePrice(Problem problem) {
        Objective objective = problem.objective();
        double minute = objective.price(Term.PAID_MINUTES)
                + objective.price(Term.OVERHEAD_MINUTES)
                + objective.price(Term.CAREGIVERS) / MINUTES_PER_CAREGIVER;
        return minute > 0 ? minute : Math.max(1, objective.price(Term.BROKEN_MINUTES) / 100.0);
    }

    double temperature(double progress) {
        return Geometric.between(hot, cold, progress) * Math.min(1, (1 - progress) / (1 - QUENCH_FROM));
    }

    double penalty(double progress) {
        return progress >= STRICT_FROM
                ? fullPenalty
                : Math.min(fullPenalty, firstPenalty * Math.pow(PENALTY_GROWTH, progress / STRICT_FROM));
    }
}
