package org.carerota.operators.rules;

import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;

/** A long day has a break, unless it is all one visit. */
record BreakRule(RuleContext context) implements Rule.OfDay, Hints.Rest {
    private static final Remedy NO_BREAK = new Remedy("no break", 120, need -> need.whose() + " day needed no break");

    static boolean isOn(Problem problem) {
        return problem.rules().breakAfter() < Horizon.NEVER && problem.rules().breakLength() > 0;
    }

    @Override
    public long price(Workday day) {
        return day.visits > 1 && day.longestRest < restOwed(day.paid) && !context.hasBegun(day)
                ? context.object(NO_BREAK, day.caregiver, 0)
                : 0;
    }

    @Override
    public int restOwed(int paid) {
        Rules rules = context.problem.rules();
        return paid > rules.breakAfter() ? rules.breakLength() : 0;
    }
}
