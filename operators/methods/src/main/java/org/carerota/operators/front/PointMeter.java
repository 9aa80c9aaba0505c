package org.carerota.operators.front;

import java.util.List;
import java.util.Optional;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.operators.state.State;

/**
 * Finds where plans stand, at the cost of what differs from one to the next. A state knows only its whole score, so a
 * side's part is what a second state adds when that side's prices are doubled.
 */
final class PointMeter {
    private final State plain;
    private final State breachTwice;
    private final State welfareTwice;
    private Plan held;

    PointMeter(Tradeoff tradeoff) {
        held = Plan.empty(tradeoff.problem());
        plain = State.of(tradeoff.problem(), held);
        breachTwice = State.of(doubling(tradeoff, Tradeoff.Side.BREACH), held);
        welfareTwice = State.of(doubling(tradeoff, Tradeoff.Side.WELFARE), held);
    }

    /** Empty if the plan breaks a rule that has no price. */
    Optional<Point> weigh(Plan plan) {
        Change change = Change.between(held, plan);
        held = plan;
        for (State state : List.of(plain, breachTwice, welfareTwice)) {
            state.apply(change);
            state.settle();
            state.commit();
        }
        long breach = breachTwice.score() - plain.score();
        long welfare = welfareTwice.score() - plain.score();
        return plain.isValid()
                ? Optional.of(new Point(breach, plain.score() - breach - welfare, welfare))
                : Optional.empty();
    }

    private static Problem doubling(Tradeoff tradeoff, Tradeoff.Side side) {
        Objective objective = tradeoff.problem().objective();
        long[] prices = objective.prices().clone();
        tradeoff.terms(side).forEach(term -> prices[term.ordinal()] *= 2);
        return tradeoff.problem()
                .with(new Objective(prices, objective.weighted(), objective.hard(), objective.unitsPerCost()));
    }
}
