package org.carerota.operators.rules;

import org.carerota.model.problem.Term;
import org.carerota.model.problem.Window;

/** A start off the step counts in the score, so that the search leaves the step only to serve a visit. */
record StartStepRule(RuleContext context) implements Rule.OfVisit, Hints.Start {
    @Override
    public long price(int visit) {
        return context.plan.serves(visit)
                        && context.problem.rules().isOffStep(context.problem.visit(visit), context.plan.start(visit))
                ? context.price(Term.OFF_STEP_STARTS)
                : 0;
    }

    /** Timing moves by whole steps, and is told of no price between them. */
    @Override
    public long priceOfStart(int visit, int start) {
        return 0;
    }

    @Override
    public int wish(int visit, int start) {
        Window starts = context.problem.visit(visit).starts();
        int below = Math.floorDiv(starts.nearestTo(start + step() / 2), step()) * step();
        return below >= starts.from() ? below : below + step();
    }

    @Override
    public int step() {
        return context.problem.rules().startStep();
    }
}
