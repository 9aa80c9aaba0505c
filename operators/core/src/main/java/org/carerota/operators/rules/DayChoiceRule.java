package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.Objects;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** A call whose days are chosen is made as often as it is wanted and no more, on days that are far enough apart. */
final class DayChoiceRule implements Rule.OfSet, Hints.Demand {
    private static final Remedy ONCE_MORE =
            new Remedy("served too often", 500, need -> "it took the place of " + need.otherName());
    static final Remedy CLOSER =
            new Remedy("days too close", 150, need -> "it could be so few days from " + need.otherName());

    private final RuleContext context;
    private final int[][] setOf;

    DayChoiceRule(RuleContext context) {
        this.context = context;
        setOf = context.setOfEachVisit(sets());
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> key(visit) >= 0);
    }

    /** A choice that is cut keeps its days. */
    static void cut(Border border) {
        border.cutSets(DayChoiceRule::key)
                .flatMapToInt(Arrays::stream)
                .filter(border::holds)
                .forEach(visit -> {
                    border.edit(visit).choice(null);
                    if (!border.plan.serves(visit)) {
                        border.holdStill(visit);
                    }
                });
    }

    @Override
    public int[][] sets() {
        return RuleContext.setsBy(context.problem, DayChoiceRule::key).toArray(int[][]::new);
    }

    /** A visit that is required is charged for by itself. */
    @Override
    public long price(int[] visits) {
        int missed = choiceOf(visits[0]).times();
        int spare = 0;
        int required = 0;
        long absencePrice = 0;
        long price = 0;
        for (int visit : visits) {
            if (context.plan.serves(visit)) {
                int close = tooClose(visit);
                price = close == PlanView.NONE ? price : context.object(CLOSER, PlanView.NONE, 0, visit, close);
                missed--;
            } else if (context.problem.visit(visit).required()) {
                required++;
            } else {
                spare++;
                absencePrice = context.problem.priceOfAbsence(context.problem.visit(visit));
            }
        }
        return missed < 0
                ? context.object(ONCE_MORE, PlanView.NONE, 0, visits)
                : Rule.plus(price, absencePrice * Math.max(0, Math.min(spare, missed - required)));
    }

    @Override
    public boolean isWanted(int visit) {
        int served = 0;
        for (int other : setOf[visit]) {
            served += context.plan.serves(other) ? 1 : 0;
        }
        return setOf[visit].length == 0
                || (served < choiceOf(visit).times() && (tooClose(visit) == PlanView.NONE || !hasRoom(setOf[visit])));
    }

    @Override
    public int[] alternatives(int visit) {
        return setOf[visit];
    }

    /** Without a day that is far enough from those chosen, one of them has to give way. */
    private boolean hasRoom(int[] visits) {
        return Arrays.stream(visits).anyMatch(visit -> !context.plan.serves(visit) && tooClose(visit) == PlanView.NONE);
    }

    private int tooClose(int visit) {
        for (int other : setOf[visit]) {
            int apart = Math.abs(context.problem.visit(other).day()
                    - context.problem.visit(visit).day());
            if (other != visit
                    && context.plan.serves(other)
                    && apart < choiceOf(visit).minDaysApart()) {
                return other;
            }
        }
        return PlanView.NONE;
    }

    private DayChoice choiceOf(int visit) {
        return Objects.requireNonNull(context.problem.visit(visit).choice());
    }

    private static int key(Visit visit) {
        DayChoice choice = visit.choice();
        return choice == null ? -1 : choice.id();
    }
}
