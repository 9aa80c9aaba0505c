package org.carerota.operators.rules;

import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Term;

/** Once the plan is under way, each minute that a visit starts after its window has a price, by its priority. */
final class LateStartRule implements Rule.OfVisit, Hints.Start {
    private final RuleContext context;
    private final int[] lastOnTime;
    private final long[] prices;

    LateStartRule(RuleContext context) {
        this.context = context;
        lastOnTime = context.byVisit(Grace::lastOnTime);
        prices = context.problem.visits().stream()
                .mapToLong(visit -> context.problem.objective().price(Term.LATE_MINUTES, visit.priority()))
                .toArray();
    }

    @Override
    public long price(int visit) {
        return context.plan.serves(visit) ? priceOfStart(visit, context.plan.start(visit)) : 0;
    }

    @Override
    public long priceOfStart(int visit, int start) {
        return prices[visit] * Math.max(0, start - lastOnTime[visit]);
    }

    @Override
    public int straightFor(int visit, int start, int way) {
        int toBend = way * (lastOnTime[visit] - start);
        return toBend > 0 ? toBend : Horizon.NEVER;
    }

    @Override
    public int wish(int visit, int start) {
        return context.problem.visit(visit).starts().nearestTo(Math.min(start, lastOnTime[visit]));
    }
}
