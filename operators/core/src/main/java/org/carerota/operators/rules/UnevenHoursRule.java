package org.carerota.operators.rules;

import java.util.Arrays;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Hours short of a contract have a price that grows with their square. */
final class UnevenHoursRule extends PaidWeekRule {
    private final long price;
    // By caregiver and week.
    private final Hours[] hours;
    private final int[] contracted;

    UnevenHoursRule(RuleContext context) {
        super(context);
        Problem problem = context.problem;
        price = context.price(Term.UNEVEN_HOURS);
        hours = new Hours[problem.caregivers().size() * weeks];
        contracted = new int[hours.length];
        Arrays.setAll(hours, week -> problem.caregiver(week / weeks).hours());
        Arrays.setAll(
                contracted, week -> problem.caregiver(week / weeks).contractedIn(problem.horizon(), week % weeks));
    }

    @Override
    long priceOfWeek(int week, int paid) {
        return price * hours[week].unevenness(contracted[week] - paid);
    }
}
