package org.carerota.io.write;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.ResultTable.Column;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;

/** A week as it hangs on an office wall: a row for each caregiver, a column for each day, and a line for each visit. */
final class WeekSheet {
    /** A row can be only so high, so a longer day goes on in the next. */
    private static final int VISITS_IN_A_CELL = 13;

    private final Problem problem;
    private final Horizon horizon;

    /** The lines of each caregiver on each day. */
    private final Map<List<Integer>, List<String>> lines = new HashMap<>();

    private final NavigableSet<Integer> days = new TreeSet<>();

    private WeekSheet(Problem problem, Verdict verdict) {
        this.problem = problem;
        this.horizon = problem.horizon();
        IntStream.range(0, horizon.days()).forEach(days::add);
        verdict.days().stream()
                .flatMap(day -> day.stops().stream())
                .sorted(Stop.BY_TIME)
                .forEach(this::add);
    }

    /** A sheet for each week, by name. */
    static Map<String, ResultTable> allOf(Problem problem, Verdict verdict) {
        WeekSheet grid = new WeekSheet(problem, verdict);
        int weeks = problem.horizon().weeks();
        Map<String, ResultTable> sheets = new LinkedHashMap<>();
        for (int week = 0; week < weeks; week++) {
            sheets.put(weeks == 1 ? "Week" : "Week " + (week + 1), grid.table(week));
        }
        return sheets;
    }

    private void add(Stop stop) {
        int day = DayNames.dayAt(horizon, stop.start());
        String client = problem.clients().get(problem.visit(stop.visit()).client());
        days.add(day);
        lines.computeIfAbsent(List.of(stop.caregiver(), day), key -> new ArrayList<>())
                .add(horizon.clock(stop.start()) + "-" + horizon.clock(stop.end()) + " " + client);
    }

    private ResultTable table(int week) {
        // A start just outside the plan goes with the nearest week.
        List<Integer> shown = days.stream()
                .filter(day -> horizon.weekOf(Math.max(0, Math.min(horizon.days() - 1, day))) == week)
                .toList();
        List<Column> columns = new ArrayList<>(ResultTable.columns(Kind.TEXT, "caregiver"));
        shown.forEach(day -> columns.add(new Column(heading(day), Kind.LINES)));
        List<List<Object>> rows = new ArrayList<>();
        for (int caregiver = 0; caregiver < problem.caregivers().size(); caregiver++) {
            addRows(caregiver, shown, rows);
        }
        return new ResultTable(columns, rows);
    }

    private String heading(int day) {
        String name = DayNames.of(horizon, day);
        return horizon.firstDate().isEmpty()
                ? name
                : LocalDate.parse(horizon.firstDate())
                                .plusDays(day)
                                .getDayOfWeek()
                                .getDisplayName(TextStyle.SHORT, Locale.ENGLISH)
                        + " " + name;
    }

    private void addRows(int caregiver, List<Integer> shown, List<List<Object>> rows) {
        List<List<String>> cells =
                shown.stream().map(day -> linesOf(caregiver, day)).toList();
        int longest = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int from = 0; from < Math.max(1, longest); from += VISITS_IN_A_CELL) {
            List<Object> row =
                    new ArrayList<>(List.of(problem.caregiver(caregiver).id()));
            for (List<String> cell : cells) {
                row.add(cell.stream().skip(from).limit(VISITS_IN_A_CELL).collect(Collectors.joining("\n")));
            }
            rows.add(row);
        }
    }

    private List<String> linesOf(int caregiver, int day) {
        boolean isAway =
                problem.caregiver(caregiver).contract().isOnLeave(horizon.midnight(day), horizon.midnight(day + 1));
        return lines.getOrDefault(List.of(caregiver, day), isAway ? List.of("leave") : List.of());
    }
}
