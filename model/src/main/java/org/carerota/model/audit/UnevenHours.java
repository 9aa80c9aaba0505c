package org.carerota.model.audit;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Hours short of a contract have a price that grows with their square. */
final class UnevenHours implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        int weeks = problem.horizon().weeks();
        int[] paid = schedule.paidByWeek(problem);
        for (int week = 0; week < paid.length; week++) {
            Caregiver caregiver = problem.caregiver(week / weeks);
            int shortfall = caregiver.contractedIn(problem.horizon(), week % weeks) - paid[week];
            ledger.add(Term.UNEVEN_HOURS, caregiver.hours().unevenness(shortfall));
        }
    }
}
