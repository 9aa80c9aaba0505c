package org.carerota.model.audit;

import java.util.List;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** A week's paid time has limits, and beyond the contract it is overtime. Each caregiver who works has a price. */
final class WeeklyHours implements AuditRule {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        int weeks = problem.horizon().weeks();
        int[] paid = schedule.paidByWeek(problem);
        int[] commuted = new int[paid.length];
        for (WorkingDay day : schedule.days()) {
            commuted[day.caregiver() * weeks + problem.horizon().weekOf(day.day())] += day.commuteAtWork(problem);
        }
        for (int caregiver = 0; caregiver < problem.caregivers().size(); caregiver++) {
            boolean works = false;
            for (int week = 0; week < weeks; week++) {
                if (paid[caregiver * weeks + week] > 0) {
                    works = true;
                    checkWeek(
                            problem,
                            caregiver,
                            week,
                            paid[caregiver * weeks + week],
                            commuted[caregiver * weeks + week],
                            ledger);
                }
            }
            ledger.add(Term.CAREGIVERS, works ? 1 : 0);
        }
    }

    private static void checkWeek(Problem problem, int caregiver, int week, int paid, int commuted, Ledger ledger) {
        Horizon horizon = problem.horizon();
        Hours hours = problem.caregiver(caregiver).hours();
        int over = paid
                + commuted
                + problem.surroundings().withheldIn(caregiver * horizon.weeks() + week)
                - hours.maxWeek();
        int under = hours.minWeek() - paid;
        ledger.add(Term.OVERTIME_MINUTES, Math.max(0, paid - hours.contract()));
        ledger.add(
                Term.OVERTIME_IN_CONTRACT_MINUTES,
                problem.rules().workingTime().overtimeInContract(problem.caregiver(caregiver), paid));
        ledger.add(Term.SHORT_MINUTES, Math.max(0, under));
        if (over > 0) {
            String detail =
                    horizon.spell(over) + " over the limit in week " + (week + 1) + WorkingDay.commuteNote(problem);
            ledger.overstep(over, new Fault("week too long", caregiver, Fault.NONE, List.of(), detail));
        }
        if (under > 0 && problem.rules().limitsPriced()) {
            String detail = horizon.spell(under) + " under the minimum in week " + (week + 1);
            ledger.overstep(under, new Fault("week too short", caregiver, Fault.NONE, List.of(), detail));
        }
    }
}
