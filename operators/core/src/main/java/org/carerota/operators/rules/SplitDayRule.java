package org.carerota.operators.rules;

import org.carerota.model.problem.Term;

/** A day with an unpaid rest counts in the score, the more for a dearer caregiver, so that no wait is stretched to save pay. */
final class SplitDayRule implements Rule.OfDay {
    private final long[] price;

    SplitDayRule(RuleContext context) {
        price = context.problem.caregivers().stream()
                .mapToLong(
                        caregiver -> context.problem.objective().price(Term.SPLIT_DAYS, Math.max(1, caregiver.pay())))
                .toArray();
    }

    @Override
    public long price(Workday day) {
        return day.end - day.start > day.paid ? price[day.caregiver] : 0;
    }
}
