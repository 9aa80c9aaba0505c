package org.carerota.model.audit;

import java.util.List;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.punctuality.RoundDelay;

/** Where a run plans for punctuality, the estimated risk of late starts counts in the score. */
final class LateRisk implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        RoundDelay delay = new RoundDelay(problem);
        for (WorkingDay day : problem.counts(Term.LATE_RISK) ? schedule.days() : List.<WorkingDay>of()) {
            delay.begin();
            for (int i = 1; i < day.stops().size(); i++) {
                Stop from = day.stops().get(i - 1);
                Stop to = day.stops().get(i);
                int leg = day.legs().get(i);
                delay.goOn(from.end() - from.start(), leg, to.start() - from.end() - leg);
            }
            ledger.add(Term.LATE_RISK, delay.risk());
        }
    }
}
