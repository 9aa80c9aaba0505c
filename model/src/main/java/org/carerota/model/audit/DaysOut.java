package org.carerota.model.audit;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Each day on which a caregiver goes out has a price, and so has an unpaid gap in it: by its length, and as such. */
final class DaysOut implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (WorkingDay day : schedule.days()) {
            ledger.add(Term.WORKING_DAYS, 1);
            ledger.add(Term.UNPAID_GAP_MINUTES, day.unpaid());
            ledger.add(
                    Term.SPLIT_DAYS,
                    day.unpaid() > 0 ? 1 : 0,
                    Math.max(1, problem.caregiver(day.caregiver()).pay()));
        }
    }
}
