package org.carerota.io.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.replan.OwnColumns;
import org.carerota.io.report.Call;
import org.carerota.io.report.Distances;
import org.carerota.io.report.Figures;
import org.carerota.io.table.DayNames;
import org.carerota.io.write.ResultTable.Column;
import org.carerota.io.write.ResultTable.Kind;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Lunches;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A row for each caregiver on each visit, by caregiver, day and time. */
final class RotaSheet {
    private static final List<Column> KM = ResultTable.columns(Kind.MEASURED, "travel_km", "commute_km");

    private static final List<Column> LIFTS = ResultTable.columns(Kind.TEXT, "rides_with", "gives_lift_to");
    private static final Column LUNCH = new Column("lunch_at", Kind.TEXT);
    private static final Column LATE = new Column("late_minutes", Kind.WHOLE);

    private final Input input;
    private final Problem problem;
    private final OwnColumns own;
    private final boolean hasKm;
    private final boolean hasLunches;
    private final boolean hasLateCalls;
    private final Optional<Lifts> lifts;
    private final Map<Integer, List<Integer>> crews = new HashMap<>();

    private RotaSheet(Input input, Verdict verdict, OwnColumns own) {
        this.own = own;
        this.input = input;
        this.problem = input.problem();
        this.hasLunches = !input.isBenchmark() && problem.caregivers().stream().anyMatch(Caregiver::needsLunch);
        this.hasLateCalls = verdict.amount(Term.LATE_MINUTES) > 0;
        this.lifts = Itinerary.hasLifts(problem) ? Optional.of(new Lifts(problem, verdict.days())) : Optional.empty();
        this.hasKm = !input.isBenchmark() && Distances.areKnown(problem, verdict.days());
        verdict.days().stream()
                .flatMap(day -> day.stops().stream())
                .filter(stop -> problem.visit(stop.visit()).staff() > 1)
                .forEach(stop -> crews.computeIfAbsent(stop.visit(), visit -> new ArrayList<>())
                        .add(stop.caregiver()));
    }

    static ResultTable of(Input input, Verdict verdict, OwnColumns own) {
        RotaSheet sheet = new RotaSheet(input, verdict, own);
        List<List<Object>> rows = new ArrayList<>();
        for (WorkingDay day : verdict.days()) {
            List<Call> calls = Call.allOf(day);
            Distances distances = new Distances(sheet.problem, day);
            for (int i = 0; i < calls.size(); i++) {
                Stop stop = calls.get(i).stop();
                List<Object> row = sheet.row(calls.get(i));
                if (sheet.hasKm) {
                    row.add(Figures.toDecimals(distances.to(i), 2));
                    row.add(Figures.toDecimals(distances.commuteAt(i), 2));
                }
                if (sheet.hasLunches) {
                    row.add(sheet.lunchAt(day, stop));
                }
                if (sheet.hasLateCalls) {
                    row.add(sheet.minutes(Grace.lateness(sheet.problem.visit(stop.visit()), stop.start())));
                }
                sheet.lifts.ifPresent(lifts -> {
                    row.add(lifts.driverOf(stop).orElse(""));
                    row.add(String.join(";", lifts.passengersOf(stop)));
                });
                rows.add(row);
            }
        }
        return new ResultTable(sheet.columns(), rows);
    }

    private List<Column> columns() {
        Kind minutes = problem.horizon().ticksPerMinute() == 1 ? Kind.WHOLE : Kind.DECIMAL;
        List<Column> columns = new ArrayList<>();
        columns.addAll(ResultTable.columns(Kind.TEXT, "caregiver", "day", "start", "end", "visit", "client"));
        columns.addAll(ResultTable.columns(minutes, "travel_minutes", "wait_minutes", "commute_minutes"));
        columns.addAll(ResultTable.columns(Kind.TEXT, "together_with"));
        Stream.concat(input.carried().keySet().stream(), own.names().stream())
                .forEachOrdered(name -> columns.add(new Column(unused(name, columns), Kind.TEXT)));
        if (hasKm) {
            columns.addAll(KM);
        }
        if (hasLunches) {
            columns.add(LUNCH);
        }
        if (hasLateCalls) {
            columns.add(LATE);
        }
        lifts.ifPresent(given -> columns.addAll(LIFTS));
        return columns;
    }

    private static String unused(String name, List<Column> columns) {
        return name.isBlank()
                        || Stream.of(columns, KM, LIFTS, List.of(LUNCH, LATE))
                                .flatMap(List::stream)
                                .anyMatch(column -> column.name().equalsIgnoreCase(name))
                ? unused("input_" + name, columns)
                : name;
    }

    private List<Object> row(Call call) {
        Horizon horizon = problem.horizon();
        Stop stop = call.stop();
        Visit visit = problem.visit(stop.visit());
        List<Object> row = new ArrayList<>(List.of(
                problem.caregiver(stop.caregiver()).id(),
                DayNames.at(horizon, stop.start()),
                horizon.clock(stop.start()),
                horizon.clock(stop.end()),
                visit.id(),
                problem.clients().get(visit.client()),
                minutes(call.travel()),
                minutes(call.waiting()),
                minutes(call.commute()),
                visit.staff() > 1 ? partners(stop) : ""));
        input.carried().values().forEach(column -> row.add(column.get(stop.visit())));
        for (String column : own.names()) {
            row.add(own.text(
                    column, visit.id(), problem.caregiver(stop.caregiver()).id(), crew(stop)));
        }
        return row;
    }

    /** When the day's lunch begins, on the row of the visit that it follows, or else of the first. */
    private String lunchAt(WorkingDay day, Stop stop) {
        if (!Lunches.isOwed(problem, day.caregiver(), day.day())) {
            return "";
        }
        return Lunches.fitDay(problem, day.caregiver(), day.day(), day.stops())
                .filter(lunch -> stop.equals(day.stops().stream()
                        .filter(before -> before.end() <= lunch.start())
                        .reduce((first, later) -> later)
                        .orElse(day.stops().get(0))))
                .map(lunch -> problem.horizon().clock(lunch.start()))
                .orElse("");
    }

    private Number minutes(int ticks) {
        if (problem.horizon().ticksPerMinute() == 1) {
            return ticks;
        }
        return problem.horizon().minutes(ticks);
    }

    private List<String> crew(Stop stop) {
        return crews.getOrDefault(stop.visit(), List.of(stop.caregiver())).stream()
                .map(caregiver -> problem.caregiver(caregiver).id())
                .toList();
    }

    private String partners(Stop stop) {
        String self = problem.caregiver(stop.caregiver()).id();
        return crew(stop).stream().filter(name -> !name.equals(self)).collect(Collectors.joining(";"));
    }
}
