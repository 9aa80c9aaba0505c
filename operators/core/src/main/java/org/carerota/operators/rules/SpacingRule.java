package org.carerota.operators.rules;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;

/** A call keeps its days apart from one week to the next, and after the history. */
final class SpacingRule implements Rule.OfSet, Hints.Demand {
    private static final Remedy SOONER =
            new Remedy("days too close", 150, need -> "it could be so few days after the last one before the plan");

    private final RuleContext context;
    private final PlanView plan;

    SpacingRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(Visit::followsHistoryTooSoon)
                || !TooClose.days(problem).isEmpty();
    }

    /** Of a pair that is cut, neither is taken on. */
    static void cut(Border border) {
        for (TooClose pair : TooClose.days(border.problem)) {
            int inside = border.holds(pair.first()) ? pair.first() : pair.second();
            if (border.holds(pair.first()) != border.holds(pair.second()) && !border.plan.serves(inside)) {
                border.holdStill(inside);
            }
        }
    }

    /** Pairs that exclude each other, and single visits that the history excludes. */
    @Override
    public int[][] sets() {
        return Stream.concat(
                        TooClose.days(context.problem).stream().map(pair -> new int[] {pair.first(), pair.second()}),
                        IntStream.range(0, context.problem.visits().size())
                                .filter(visit -> !isWanted(visit))
                                .mapToObj(visit -> new int[] {visit}))
                .toArray(int[][]::new);
    }

    @Override
    public long price(int[] visits) {
        int first = visits[0];
        int last = visits[visits.length - 1];
        if (!plan.serves(first) || !plan.serves(last) || (context.hasBegun(first) && context.hasBegun(last))) {
            return 0;
        }
        return first == last
                ? context.object(SOONER, PlanView.NONE, 0, first, PlanView.NONE)
                : context.object(DayChoiceRule.CLOSER, PlanView.NONE, 0, first, last);
    }

    @Override
    public boolean isWanted(int visit) {
        return !context.problem.visit(visit).followsHistoryTooSoon();
    }
}
