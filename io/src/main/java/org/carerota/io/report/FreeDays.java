package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.carerota.model.audit.DaysInARow;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;

/** When caregivers could step in on a day without visits, and still keep their rests, days off and hours. */
record FreeDays(Problem problem, DaysInARow runs) {
    /** Less time than this is of no use to anyone. */
    private static final int SHORTEST_MINUTES = 15;

    /** @param mostPaid how much they may work within those times, in ticks */
    record FreeDay(int caregiver, int day, List<Window> times, int mostPaid) {}

    static List<FreeDay> allOf(Appraisal plan) {
        Problem problem = plan.input().problem();
        Horizon horizon = problem.horizon();
        FreeDays days =
                new FreeDays(problem, new DaysInARow(problem, plan.verdict().days()));
        List<FreeDay> free = new ArrayList<>();
        for (int caregiver = 0; caregiver < problem.caregivers().size(); caregiver++) {
            for (int day = 0; day < horizon.days(); day++) {
                WorkedWeek week = plan.weeks().get(caregiver * horizon.weeks() + horizon.weekOf(day));
                days.offer(caregiver, day, week).ifPresent(free::add);
            }
        }
        return free;
    }

    private Optional<FreeDay> offer(int index, int day, WorkedWeek week) {
        Caregiver caregiver = week.caregiver();
        if (runs.worksOn(index, day)
                || week.days().size() >= caregiver.contract().get(Clause.MAX_DAYS)) {
            return Optional.empty();
        }
        int shortest = problem.horizon().ticks(SHORTEST_MINUTES);
        List<Window> times = restedShifts(index, day).stream()
                .filter(time -> time.to() - time.from() >= shortest)
                .filter(time -> runs.longestWith(index, day, time)
                        <= caregiver.contract().get(Clause.MAX_DAYS_IN_A_ROW))
                .toList();
        int worked = week.paid() + week.total(round -> round.commuteAtWork(problem));
        int mostPaid = Math.min(
                times.stream().mapToInt(time -> time.to() - time.from()).sum(),
                Math.min(caregiver.maxPaidOn(day), caregiver.hours().maxWeek() - worked));
        return mostPaid < Math.max(shortest, caregiver.hours().minDay())
                ? Optional.empty()
                : Optional.of(new FreeDay(index, day, times, mostPaid));
    }

    /** What the rests on either side leave of a day's shifts, and a replan has not yet passed. */
    private List<Window> restedShifts(int index, int day) {
        Caregiver caregiver = problem.caregiver(index);
        int rest = Hardships.restOwedTo(caregiver, problem.horizon());
        Window off = runs.timeOffAround(index, day);
        int from = Math.max(problem.surroundings().now(), off.from() + rest);
        return caregiver.shiftsOn(day).stream()
                .filter(shift -> shift.from() < problem.horizon().midnight(day + 1))
                .map(shift -> new Window(Math.max(shift.from(), from), Math.min(shift.to(), off.to() - rest)))
                .toList();
    }
}
