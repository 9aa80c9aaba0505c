package org.carerota.io.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.carerota.io.write.Sheet.Column;
import org.carerota.io.write.Sheet.Kind;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;

/** A row for each week that a caregiver works. */
final class HoursSheet {
    private HoursSheet() {}

    static Sheet of(Problem problem, Verdict verdict) {
        List<Column> columns = new ArrayList<>(Sheet.columns(Kind.TEXT, "caregiver"));
        columns.addAll(Sheet.columns(Kind.WHOLE, "week", "days", "visits"));
        columns.addAll(Sheet.columns(Kind.DECIMAL, "paid_hours", "care_hours", "travel_hours", "overtime_hours"));
        Map<List<Integer>, List<WorkingDay>> weeks = verdict.days().stream()
                .collect(Collectors.groupingBy(
                        day -> List.of(day.caregiver(), problem.horizon().weekOf(day.day())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return new Sheet(
                columns, weeks.values().stream().map(week -> row(problem, week)).toList());
    }

    private static List<Object> row(Problem problem, List<WorkingDay> week) {
        Horizon horizon = problem.horizon();
        Caregiver caregiver = problem.caregiver(week.get(0).caregiver());
        int paid = sum(week, WorkingDay::paid);
        return List.of(
                caregiver.id(),
                horizon.weekOf(week.get(0).day()) + 1,
                week.size(),
                sum(week, day -> day.stops().size()),
                hours(horizon, paid),
                hours(horizon, sum(week, WorkingDay::care)),
                hours(horizon, sum(week, WorkingDay::travel)),
                hours(horizon, Math.max(0, paid - caregiver.hours().contract())));
    }

    private static int sum(List<WorkingDay> week, ToIntFunction<WorkingDay> amount) {
        return week.stream().mapToInt(amount).sum();
    }

    private static double hours(Horizon horizon, int ticks) {
        return Math.rint(horizon.minutes(ticks) * 100 / 60) / 100;
    }
}
