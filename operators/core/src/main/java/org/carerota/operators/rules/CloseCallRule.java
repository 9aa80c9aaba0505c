package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** Two calls on a client on one day have a price for the time between them that is lacking, unless they are linked. */
final class CloseCallRule implements Rule.OfSet, Hints.Start {
    private static final OutsideCall[] NO_CALLS = new OutsideCall[0];

    private final PlanView plan;
    private final long price;
    private final int gap;
    private final int[][] sets;

    // By visit.
    private final int[][] setOf;
    private final OutsideCall[][] outside;
    private final int[] duration;
    private final int[] after;

    CloseCallRule(RuleContext context) {
        Problem problem = context.problem;
        plan = context.plan;
        price = context.price(Term.CLOSE_CALL_MINUTES);
        gap = problem.rules().callGap();
        duration = context.byVisit(Visit::duration);
        after = context.byVisit(
                visit -> visit.link() == null ? PlanView.NONE : visit.link().after());
        Map<Integer, List<OutsideCall>> calls = problem.surroundings().calls().stream()
                .filter(call -> !call.isHistory())
                .collect(Collectors.groupingBy(call -> call.client() * context.days + call.day()));
        outside = problem.visits().stream()
                .map(visit ->
                        calls.getOrDefault(clientDay(problem, visit), List.of()).toArray(NO_CALLS))
                .toArray(OutsideCall[][]::new);
        sets = RuleContext.setsBy(problem, visit -> clientDay(problem, visit))
                .filter(set -> canBeClose(problem, set))
                .toArray(int[][]::new);
        setOf = context.setOfEachVisit(sets);
    }

    static void cut(Border border) {
        border.showCallsOutside(visit -> clientDay(border.problem, visit));
    }

    @Override
    public int[][] sets() {
        return sets;
    }

    @Override
    public long price(int[] visits) {
        long lacking = 0;
        for (int i = 0; i < visits.length; i++) {
            lacking += plan.serves(visits[i]) ? lacking(visits[i], plan.start(visits[i]), i) : 0;
        }
        return price * lacking;
    }

    @Override
    public long priceOfStart(int visit, int start) {
        return setOf[visit].length == 0 ? 0 : price * lacking(visit, start, setOf[visit].length);
    }

    @Override
    public int straightFor(int visit, int start, int way) {
        int least = Horizon.NEVER;
        for (int other : setOf[visit]) {
            if (other != visit && plan.serves(other)) {
                least = nearer(least, way * (plan.end(other) + gap - start));
                least = nearer(least, way * (plan.start(other) - gap - duration[visit] - start));
            }
        }
        return least;
    }

    private static int nearer(int least, int distance) {
        return distance > 0 ? Math.min(least, distance) : least;
    }

    /** Against the calls outside, and the first so many of its set. */
    private long lacking(int visit, int start, int members) {
        int end = start + duration[visit];
        long lacking = 0;
        for (int i = 0; i < members; i++) {
            int other = setOf[visit][i];
            if (other != visit && plan.serves(other)) {
                lacking += lacking(
                        start, end, after[visit] == other, plan.start(other), plan.end(other), after[other] == visit);
            }
        }
        for (OutsideCall call : outside[visit]) {
            lacking += lacking(
                    start, end, call.followers().contains(visit), call.start(), call.end(), call.after() == visit);
        }
        return lacking;
    }

    private int lacking(int start, int end, boolean follows, int otherStart, int otherEnd, boolean otherFollows) {
        int order = start != otherStart ? start - otherStart : end - otherEnd;
        return (follows && order >= 0) || (otherFollows && order <= 0)
                ? 0
                : Math.max(0, gap - (order < 0 ? otherStart - end : start - otherEnd));
    }

    /** Most clients' calls are hours apart whatever their starts, and need no watching. */
    private boolean canBeClose(Problem problem, int[] set) {
        return Arrays.stream(set).anyMatch(visit -> {
            Window starts = problem.visit(visit).starts();
            Window near = new Window(starts.from() - gap, starts.to() + duration[visit] + gap);
            return Arrays.stream(outside[visit]).anyMatch(call -> call.start() < near.to() && call.end() > near.from())
                    || Arrays.stream(set)
                            .anyMatch(other -> other != visit
                                    && problem.visit(other).starts().from() < near.to()
                                    && problem.visit(other).starts().to() + duration[other] > near.from());
        });
    }

    private static int clientDay(Problem problem, Visit visit) {
        return visit.client() * problem.horizon().days() + visit.day();
    }
}
