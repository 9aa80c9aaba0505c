package org.carerota.operators.rules;

import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Term;

/** A visit starts in its window, and being off the preferred start has a price. */
final class StartRule implements Rule.OfVisit, Hints.Start {
    private static final Remedy OTHER_START =
            new Remedy("outside the window", 30, need -> "it could start " + need.size() + " outside its window");

    private final RuleContext context;
    private final long price;
    private final int cap;
    private final int tolerance;
    private final int[] earliest;
    private final int[] latest;
    private final int[] preferFrom;
    private final int[] preferTo;

    StartRule(RuleContext context) {
        this.context = context;
        price = context.price(Term.OFF_PREFERENCE_MINUTES);
        cap = context.problem.rules().preferenceCap();
        tolerance = context.problem.rules().tolerance();
        earliest = context.byVisit(visit -> visit.starts().from());
        latest = context.byVisit(visit -> visit.starts().to());
        preferFrom = context.byVisit(visit -> visit.preferred().from());
        preferTo = context.byVisit(visit -> visit.preferred().to());
    }

    @Override
    public long price(int visit) {
        if (!context.plan.serves(visit)) {
            return 0;
        }
        int start = context.plan.start(visit);
        int outside = Math.max(earliest[visit] - start, start - latest[visit]);
        return outside > tolerance ? context.object(OTHER_START, PlanView.NONE, outside) : priceOfStart(visit, start);
    }

    @Override
    public long priceOfStart(int visit, int start) {
        return price * Math.min(cap, Math.max(0, Math.max(preferFrom[visit] - start, start - preferTo[visit])));
    }

    @Override
    public int straightFor(int visit, int start, int way) {
        int toFrom = way * (preferFrom[visit] - start);
        int toTo = way * (preferTo[visit] - start);
        return Math.min(toFrom > 0 ? toFrom : Horizon.NEVER, toTo > 0 ? toTo : Horizon.NEVER);
    }

    @Override
    public long priceOfShift() {
        return price;
    }

    @Override
    public int wish(int visit, int start) {
        return Math.max(preferFrom[visit], Math.min(preferTo[visit], start));
    }
}
