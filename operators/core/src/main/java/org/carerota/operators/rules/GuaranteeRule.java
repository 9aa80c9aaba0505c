package org.carerota.operators.rules;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Guaranteed hours that are neither worked nor leave have a price. */
final class GuaranteeRule extends PaidWeekRule {
    // By caregiver and week.
    private final int[] guaranteed;
    private final long[] price;

    GuaranteeRule(RuleContext context) {
        super(context);
        Problem problem = context.problem;
        guaranteed = new int[problem.caregivers().size() * weeks];
        price = new long[guaranteed.length];
        for (int week = 0; week < guaranteed.length; week++) {
            Caregiver caregiver = problem.caregiver(week / weeks);
            guaranteed[week] = caregiver.contract().guaranteeIn(problem.horizon(), week % weeks);
            price[week] = problem.objective().price(Term.UNUSED_GUARANTEE_MINUTES, caregiver.pay());
        }
    }

    @Override
    long priceOfWeek(int week, int paid) {
        return price[week] * Math.max(0, guaranteed[week] - paid);
    }
}
