package org.carerota.model.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Problem;

/** A caregiver works at most so many days in a week, and so many in a row. The row counts the history. */
final class DaysOff implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        DaysInARow runs = new DaysInARow(problem, schedule.days());
        Map<List<Integer>, Integer> daysInWeek = new HashMap<>();
        for (WorkingDay day : schedule.days()) {
            Contract contract = problem.caregiver(day.caregiver()).contract();
            int inWeek =
                    daysInWeek.merge(List.of(day.caregiver(), problem.horizon().weekOf(day.day())), 1, Integer::sum);
            if (inWeek == contract.get(Clause.MAX_DAYS) + 1) {
                ledger.fault(day.fault("too many days", "the limit is %d in a week".formatted(inWeek - 1)));
            }
            int inRow = runs.upTo(day.caregiver(), day.day());
            if (inRow > contract.get(Clause.MAX_DAYS_IN_A_ROW)) {
                boolean hadDayOff =
                        IntStream.range(1, inRow).anyMatch(back -> !runs.worksOn(day.caregiver(), day.day() - back));
                String rest = " that leaves a rest of "
                        + problem.horizon().spell(problem.rules().workingTime().weeklyRest());
                ledger.fault(day.fault(
                        "too many days in a row",
                        "it is day %d without a day off%s".formatted(inRow, hadDayOff ? rest : "")));
            }
        }
    }
}
