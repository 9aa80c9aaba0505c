package org.carerota.operators.rules;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Guaranteed hours that are neither worked nor leave have a price. */
final class GuaranteeRule implements Rule.OfCaregiver, Hints.Week {
    private final Timesheet timesheet;
    private final int weeks;

    // By caregiver and week.
    private final int[] guaranteed;
    private final long[] price;

    GuaranteeRule(RuleContext context) {
        Problem problem = context.problem;
        timesheet = context.timesheet;
        weeks = problem.horizon().weeks();
        guaranteed = new int[problem.caregivers().size() * weeks];
        price = new long[guaranteed.length];
        for (int week = 0; week < guaranteed.length; week++) {
            Caregiver caregiver = problem.caregiver(week / weeks);
            guaranteed[week] = caregiver.contract().guaranteeIn(problem.horizon(), week % weeks);
            price[week] = problem.objective().price(Term.UNUSED_GUARANTEE_MINUTES, caregiver.pay());
        }
    }

    @Override
    public long priceOfCaregiver(int caregiver) {
        long sum = 0;
        for (int week = caregiver * weeks; week < (caregiver + 1) * weeks; week++) {
            sum += priceOfWeek(week, 0);
        }
        return sum;
    }

    @Override
    public long priceOfMore(int route, int ticks) {
        return priceOfWeek(timesheet.weekOf[route], ticks) - priceOfWeek(timesheet.weekOf[route], 0);
    }

    private long priceOfWeek(int week, int more) {
        return price[week] * Math.max(0, guaranteed[week] - timesheet.paidInWeek(week) - more);
    }
}
