package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A start outside a soft window, or late against it, has a price. */
record SoftWindowRule(RuleContext context) implements Rule.OfVisit, Hints.Start, Hints.Unguessable {
    static boolean isOn(Problem problem) {
        return problem.counts(Term.OUTSIDE_WINDOW_SQUARED) || problem.counts(Term.TOTAL_TARDINESS);
    }

    @Override
    public long price(int visit) {
        return context.plan.serves(visit) ? priceOfStart(visit, context.plan.start(visit)) : 0;
    }

    @Override
    public long priceOfStart(int index, int start) {
        Problem problem = context.problem;
        Visit visit = problem.visit(index);
        long outside = defiesGuesses()
                ? problem.rules().outsideWindow(visit, start)
                        / problem.horizon().ticksPerMinute()
                : 0;
        return context.price(Term.OUTSIDE_WINDOW_SQUARED) * outside * outside
                + context.price(Term.TOTAL_TARDINESS)
                        * problem.rules().lateness(visit, start, start + visit.duration());
    }

    @Override
    public boolean defiesGuesses() {
        return context.price(Term.OUTSIDE_WINDOW_SQUARED) != 0;
    }
}
