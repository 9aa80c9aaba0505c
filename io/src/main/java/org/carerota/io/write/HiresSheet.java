package org.carerota.io.write;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carerota.io.report.Figures;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.ResultTable.Column;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;

/** A row for each hire, as the table caregivers has them, with what they work in the plan. */
final class HiresSheet {
    private static final List<String> FIRST = List.of("caregiver", "kind", "skills", "days");
    private static final List<String> WORKED = List.of("days_worked", "hours_worked", "skills_used");

    private HiresSheet() {}

    static ResultTable of(Problem problem, Hiring hiring, Verdict verdict) {
        Set<String> names = new LinkedHashSet<>(FIRST);
        names.addAll(WORKED);
        names.add("mode");
        hiring.kinds().forEach(kind -> names.addAll(kind.cells().keySet()));
        Map<Integer, List<WorkingDay>> worked =
                verdict.days().stream().collect(Collectors.groupingBy(WorkingDay::caregiver));
        List<List<Object>> rows = new ArrayList<>();
        for (int hire = 0; hire < hiring.hired().size(); hire++) {
            int index = hiring.staffIn(problem) + hire;
            Map<String, Object> cells = cells(problem, hiring.kindOf(hire), worked.getOrDefault(index, List.of()));
            cells.put("caregiver", problem.caregiver(index).id());
            rows.add(names.stream().map(name -> cells.getOrDefault(name, "")).toList());
        }
        return new ResultTable(
                names.stream()
                        .map(name -> new Column(name, name.endsWith("_worked") ? Kind.DECIMAL : Kind.TEXT))
                        .toList(),
                rows);
    }

    private static Map<String, Object> cells(Problem problem, HireKind kind, List<WorkingDay> days) {
        Horizon horizon = problem.horizon();
        Map<String, Object> cells = new HashMap<>(kind.cells());
        cells.put("kind", kind.name());
        cells.put("mode", kind.terms().mode().key());
        cells.put("skills", spell(kind.terms().skills()));
        cells.put("days_worked", days.size());
        cells.put(
                "hours_worked",
                Figures.toDecimals(
                        horizon.minutes(days.stream().mapToInt(WorkingDay::paid).sum()) / 60, 2));
        Map<String, Integer> used = new HashMap<>();
        days.stream()
                .flatMap(day -> day.stops().stream())
                .forEach(stop -> problem.visit(stop.visit())
                        .skills()
                        .forEach((skill, level) -> used.merge(skill, level, Math::max)));
        cells.put("skills_used", spell(used));
        if (!days.isEmpty() && !needsOtherDays(horizon, kind, days)) {
            cells.put(
                    "days",
                    days.stream()
                            .map(day -> weekday(horizon, day.day()))
                            .distinct()
                            .collect(Collectors.joining(";")));
        }
        return cells;
    }

    /** Not its date, so that the row serves for the next week too. */
    private static String weekday(Horizon horizon, int day) {
        if (horizon.firstDate().isEmpty()) {
            return DayNames.of(horizon, day);
        }
        DayOfWeek weekday = LocalDate.parse(horizon.firstDate()).plusDays(day).getDayOfWeek();
        return Horizon.ofWeekdays(7).dayNames().get(weekday.ordinal());
    }

    /** A night may rest on the shift of a day that is not worked, so such a hire keeps all the days of their kind. */
    private static boolean needsOtherDays(Horizon horizon, HireKind kind, List<WorkingDay> days) {
        boolean hasHours = kind.cells().containsKey("from") || kind.cells().containsKey("to");
        return (hasHours
                        && kind.terms().shifts().stream()
                                .anyMatch(shift -> shift.to() > horizon.midnight(shift.day() + 1)))
                || days.stream()
                        .anyMatch(day ->
                                day.stops().stream().anyMatch(stop -> stop.end() > horizon.midnight(day.day() + 1)));
    }

    private static String spell(Map<String, Integer> skills) {
        return new TreeMap<>(skills)
                .entrySet().stream()
                        .map(skill -> skill.getKey() + (skill.getValue() == 1 ? "" : ":" + skill.getValue()))
                        .collect(Collectors.joining(";"));
    }
}
