package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Each day on which a caregiver goes out has a price, and so has the unpaid gap in it. */
record DayOutRule(RuleContext context) implements Rule.OfDay, Hints.Days, Hints.Time {
    static boolean isOn(Problem problem) {
        return problem.counts(Term.WORKING_DAYS) || problem.counts(Term.UNPAID_GAP_MINUTES);
    }

    @Override
    public long price(Workday day) {
        return day.visits == 0
                ? 0
                : context.price(Term.WORKING_DAYS) + priceOfUnpaid() * (day.end - day.start - day.paid);
    }

    @Override
    public long priceOfDays(int caregiver, long opened, long closed) {
        return context.price(Term.WORKING_DAYS) * (Long.bitCount(opened) - Long.bitCount(closed));
    }

    @Override
    public long priceOfUnpaid() {
        return context.price(Term.UNPAID_GAP_MINUTES);
    }
}
