package org.carerota.io.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;

/**
 * One caregiver's week, measured in ticks.
 *
 * @param days those that are worked, perhaps none
 * @param km between visits; NaN if any journey's length is unknown
 */
@API(status = INTERNAL)
public record WorkedWeek(Problem problem, Caregiver caregiver, int week, List<WorkingDay> days, double km) {
    /** Every week of every caregiver, in that order. */
    public static List<WorkedWeek> allOf(Problem problem, Verdict verdict) {
        Horizon horizon = problem.horizon();
        Map<Integer, List<WorkingDay>> worked = verdict.days().stream()
                .collect(Collectors.groupingBy(day -> day.caregiver() * horizon.weeks() + horizon.weekOf(day.day())));
        List<WorkedWeek> weeks = new ArrayList<>();
        for (Caregiver caregiver : problem.caregivers()) {
            for (int week = 0; week < horizon.weeks(); week++) {
                List<WorkingDay> days = worked.getOrDefault(weeks.size(), List.of());
                double km = days.stream()
                        .mapToDouble(day -> new Distances(problem, day).betweenVisits())
                        .sum();
                weeks.add(new WorkedWeek(problem, caregiver, week, days, km));
            }
        }
        return weeks;
    }

    public int total(ToIntFunction<WorkingDay> amount) {
        return days.stream().mapToInt(amount).sum();
    }

    public int paid() {
        return total(WorkingDay::paid);
    }

    /** From each day's first start to its last end, with any unpaid gap. The commute comes on top. */
    public int away() {
        return total(day -> day.end() - day.start());
    }

    public int overtime() {
        return Math.max(0, paid() - problem.rules().workingTime().overtimeFrom(caregiver));
    }

    public int unusedGuarantee() {
        return Math.max(0, caregiver.contract().guaranteeIn(problem.horizon(), week) - paid());
    }

    /** How far the paid time and the hours of leave fall short of those agreed, if the caregiver could have worked. */
    public int underContract() {
        Contract owed = caregiver.contract().with(Clause.GUARANTEED_HOURS, agreedTime(caregiver));
        return isAvailable() ? Math.max(0, owed.guaranteeIn(problem.horizon(), week) - paid()) : 0;
    }

    /** The contract's hours; without them, the guarantee or the week's minimum. */
    public static int agreedTime(Caregiver caregiver) {
        Hours hours = caregiver.hours();
        return hours.contract() < Horizon.NEVER
                ? hours.contract()
                : Math.max(hours.minWeek(), caregiver.contract().get(Clause.GUARANTEED_HOURS));
    }

    /** Whether the caregiver works, or has a shift. What leave has left of one may begin only on the day after. */
    public boolean isAvailable() {
        Horizon horizon = problem.horizon();
        return !days.isEmpty()
                || caregiver.shifts().stream()
                        .anyMatch(shift -> horizon.weekOf(shift.day()) == week
                                && shift.from() < horizon.midnight(shift.day() + 1));
    }

    public double hours(int ticks) {
        return problem.horizon().minutes(ticks) / 60;
    }
}
