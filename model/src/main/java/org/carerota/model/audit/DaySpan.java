package org.carerota.model.audit;

import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;

/** A day's first start and its last end are at most so far apart. */
final class DaySpan implements AuditRule.OfRounds {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (WorkingDay day : schedule.days()) {
            Window atWork = day.atWork(problem);
            int over = atWork.to()
                    - atWork.from()
                    - problem.caregiver(day.caregiver()).contract().get(Clause.MAX_SPAN_HOURS);
            if (over > 0) {
                ledger.fault(day.fault(
                        "day spread too wide",
                        problem.horizon().spell(over) + " over the limit" + WorkingDay.commuteNote(problem)));
            }
        }
    }
}
