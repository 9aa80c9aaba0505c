package org.carerota.model.audit;

import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** Once the plan is under way, each minute that a visit starts after its window has a price, by its priority. */
final class LateStarts implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        if (problem.canIncur(Term.LATE_MINUTES)) {
            for (int index : schedule.served()) {
                Visit visit = problem.visit(index);
                ledger.add(
                        Term.LATE_MINUTES,
                        Grace.lateness(visit, schedule.lead(index).start()),
                        visit.priority());
            }
        }
    }
}
