package org.carerota.operators.rules;

import java.util.HashMap;
import java.util.Map;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** The visits of a series should start at one time of day: from the earliest to the latest has a price. */
final class SpreadRule implements Rule.OfSet, Hints.Start {
    private final PlanView plan;
    private final long price;
    private final int[][] sets;
    private final int[][] setOf;

    // By visit. The times of day of its series' calls outside are an empty stretch if there are none.
    private final int[] midnight;
    private final int[] earliestOutside;
    private final int[] latestOutside;

    // What was last measured.
    private int earliest;
    private int latest;

    SpreadRule(RuleContext context) {
        plan = context.plan;
        price = context.price(Term.START_SPREAD_MINUTES);
        sets = RuleContext.setsBy(context.problem, Visit::series).toArray(int[][]::new);
        setOf = context.setOfEachVisit(sets);
        Horizon horizon = context.problem.horizon();
        midnight = context.byVisit(visit -> horizon.midnight(visit.day()));
        Map<Integer, Integer> firsts = new HashMap<>();
        Map<Integer, Integer> lasts = new HashMap<>();
        for (OutsideCall call : context.problem.surroundings().calls()) {
            if (call.series() != Visit.NO_SERIES) {
                firsts.merge(call.series(), call.start() - horizon.midnight(call.day()), Math::min);
                lasts.merge(call.series(), call.start() - horizon.midnight(call.day()), Math::max);
            }
        }
        earliestOutside = context.byVisit(visit -> firsts.getOrDefault(visit.series(), Horizon.NEVER));
        latestOutside = context.byVisit(visit -> lasts.getOrDefault(visit.series(), -Horizon.NEVER));
    }

    static void cut(Border border) {
        border.showCallsOutside(Visit::series);
    }

    @Override
    public int[][] sets() {
        return sets;
    }

    @Override
    public long price(int[] series) {
        measure(series[0], PlanView.NONE);
        return price * Math.max(0, latest - earliest);
    }

    @Override
    public long priceOfStart(int visit, int start) {
        return price * Math.abs(start - wish(visit, start));
    }

    @Override
    public int straightFor(int visit, int start, int way) {
        measure(visit, visit);
        int toEarliest = way * (midnight[visit] + earliest - start);
        int toLatest = way * (midnight[visit] + latest - start);
        return earliest > latest
                ? Horizon.NEVER
                : Math.min(toEarliest > 0 ? toEarliest : Horizon.NEVER, toLatest > 0 ? toLatest : Horizon.NEVER);
    }

    @Override
    public long priceOfShift() {
        return price;
    }

    @Override
    public int wish(int visit, int start) {
        measure(visit, visit);
        return earliest > latest
                ? start
                : Math.max(midnight[visit] + earliest, Math.min(midnight[visit] + latest, start));
    }

    @Override
    public int[] fellows(int visit) {
        return setOf[visit];
    }

    private void measure(int member, int without) {
        int first = earliestOutside[member];
        int last = latestOutside[member];
        for (int visit : setOf[member]) {
            if (visit != without && plan.serves(visit)) {
                int time = plan.start(visit) - midnight[visit];
                first = Math.min(first, time);
                last = Math.max(last, time);
            }
        }
        earliest = first;
        latest = last;
    }
}
