package org.carerota.model.audit;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Term;

/** A day's paid time has a price and limits, and a long day has a break. */
final class DailyHours implements Rule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        Rules rules = problem.rules();
        Horizon horizon = problem.horizon();
        for (WorkingDay day : schedule.days()) {
            Caregiver caregiver = problem.caregiver(day.caregiver());
            int over = day.paid() - caregiver.hours().maxDay();
            int under = caregiver.hours().minDay() - day.paid();
            ledger.add(Term.PAID_MINUTES, day.paid(), caregiver.pay());
            ledger.add(Term.CARE_MINUTES, day.care());
            ledger.add(Term.OVERHEAD_MINUTES, day.paid() - day.care());
            ledger.add(Term.SHORT_MINUTES, Math.max(0, under));
            if (over > 0) {
                ledger.overstep(over, fault("day too long", day, horizon.spell(over) + " over the limit"));
            }
            if (under > 0 && rules.limitsPriced()) {
                ledger.overstep(under, fault("day too short", day, horizon.spell(under) + " under the minimum"));
            }
            if (day.paid() > rules.breakAfter() && day.longestRest() < rules.breakLength()) {
                ledger.fault(fault(
                        "no break",
                        day,
                        "%s are paid, with no rest of %s"
                                .formatted(horizon.spell(day.paid()), horizon.spell(rules.breakLength()))));
            }
        }
    }

    private static Fault fault(String rule, WorkingDay day, String detail) {
        return new Fault(rule, day.caregiver(), day.day(), day.visits(), detail);
    }
}
