package org.carerota.model.audit;

import java.util.List;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SplitDays;
import org.carerota.model.problem.Term;

/** Each day on which a caregiver goes out has a price, and so has an unpaid gap in it: by its length, and as such. */
final class DaysOut implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (WorkingDay day : schedule.days()) {
            ledger.add(Term.WORKING_DAYS, 1);
            ledger.add(Term.UNPAID_GAP_MINUTES, day.unpaid());
            if (day.unpaid() > 0) {
                ledger.add(
                        Term.SPLIT_DAYS,
                        1,
                        SplitDays.weight(problem.caregiver(day.caregiver()), hasShortOuting(problem, day.stops())));
            }
        }
    }

    private static boolean hasShortOuting(Problem problem, List<Stop> stops) {
        Stop first = stops.get(0);
        Stop last = stops.get(stops.size() - 1);
        return SplitDays.isShortOuting(
                        problem, first.end() - first.start(), stops.get(1).start() - first.end())
                || SplitDays.isShortOuting(
                        problem,
                        last.end() - last.start(),
                        last.start() - stops.get(stops.size() - 2).end());
    }
}
