package org.carerota.io.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** What was worked before the plan: the table history, or the rota of the week before. */
final class HistoryTable {
    private static final int WEEK = 7 * Times.DAY;
    /** A call that starts this early on the plan's first day may be the end of the night before. */
    private static final int DAWN = 6 * 60;

    /** A row, with its times in minutes from the plan's first midnight. */
    private record Worked(Row row, String caregiver, String client, int start, int end) {}

    private final Problem problem;
    private final PlanDays days;
    private final Findings findings;
    private final Ids caregivers;
    private final Ids clients;

    HistoryTable(Problem problem, PlanDays days, Findings findings) {
        this.problem = problem;
        this.days = days;
        this.findings = findings;
        this.caregivers =
                new Ids("", problem.caregivers().stream().map(Caregiver::id).toList());
        this.clients = new Ids("", problem.clients());
    }

    List<OutsideCall> of(Table table) {
        List<Worked> worked = new ArrayList<>();
        for (Row row : table.rows()) {
            if (Bookings.isCancelled(row.text("status"))) {
                continue;
            }
            row.require("client");
            Optional<Integer> day = row.required("day", text -> before(days.parse(text), text));
            Optional<Integer> start = row.required("start", Times::clock);
            Optional<Integer> end = row.required("end", Times::clock);
            if (row.require("caregiver") && day.isPresent() && start.isPresent() && end.isPresent()) {
                worked.add(worked(row, row.text("caregiver"), row.text("client"), day.get(), start.get(), end.get()));
            }
        }
        return calls(table, worked);
    }

    List<OutsideCall> ofRota(Table rota, Ids visits) {
        Dates dates = days.dates().settledBy(rota.texts("day"));
        Optional<LocalDate> weekAfter =
                days.isDated() ? Optional.empty() : weekAfter(dates.readable(rota.texts("day")));
        List<Worked> worked = new ArrayList<>();
        for (Row row : rota.rows()) {
            List<String> crew = Carers.names(row.text("caregiver"), caregivers);
            if (!crew.isEmpty() && !Bookings.isCancelled(row.text("status"))) {
                Optional<Integer> day = row.read("day", text -> inRota(text, dates, weekAfter));
                Optional<Visit> same = visits.find(row.text("visit")).map(problem::visit);
                crew.forEach(name -> ofRota(row, name, day, same).ifPresent(worked::add));
            }
        }
        if (worked.stream().noneMatch(call -> call.start() < 0)
                && worked.stream().anyMatch(call -> call.start() >= DAWN)) {
            findings.mistake(
                    "%s: none of its calls is before the plan, which begins on %s. --after takes last week's rota; to change this week's, use --from."
                            .formatted(rota.name(), problem.horizon().firstDate()));
        } else if (!worked.isEmpty() && worked.stream().allMatch(call -> call.end() < -WEEK)) {
            findings.warn(rota.name() + ": it ends more than a week before the plan. Is it last week's rota?");
        }
        return calls(rota, worked);
    }

    /** What a row does not say is taken from this week's visit of the same id. */
    private Optional<Worked> ofRota(Row row, String caregiver, Optional<Integer> written, Optional<Visit> same) {
        Optional<Integer> start = row.read("start", Times::clock)
                .or(() ->
                        same.filter(Visit::isFixed).map(visit -> visit.starts().from() % Times.DAY));
        Optional<Integer> end = row.read("end", Times::clock)
                .or(() -> same.flatMap(visit -> start.map(time -> time + visit.duration())));
        Optional<Integer> usual = same.flatMap(visit -> start.map(time -> lastWeek(visit, time)));
        // The night after a week's last day may bear the name of its first.
        boolean wraps = written.isPresent() && usual.equals(Optional.of(written.get() + 7)) && usual.get() >= 0;
        Optional<Integer> day = !row.has("day") || wraps ? usual : written;
        if (day.isEmpty() || start.isEmpty() || end.isEmpty()) {
            Stream.of("day", "start", "end")
                    .filter(column -> !row.has(column))
                    .findFirst()
                    .ifPresent(column -> row.mistake(
                            column,
                            "the cell is empty. --after needs each call's day, start and end, as a result has them."));
            return Optional.empty();
        }
        String client = row.has("client")
                ? row.text("client")
                : same.map(visit -> problem.clients().get(visit.client())).orElse("");
        return Optional.of(worked(row, caregiver, client, day.get(), start.get(), end.get()));
    }

    /** The day on which a visit started at some time a week ago. */
    private int lastWeek(Visit visit, int clock) {
        return VisitTimes.near(visit.starts(), problem.horizon().midnight(visit.day()), clock) / Times.DAY - 7;
    }

    /** Where only the rota has dates, the plan is the next week. The last date may be only the end of a night. */
    private Optional<LocalDate> weekAfter(List<Day> rotaDays) {
        List<LocalDate> sorted =
                rotaDays.stream().flatMap(day -> day.date().stream()).sorted().toList();
        return sorted.isEmpty()
                ? Optional.empty()
                : Optional.of(sorted.get(Math.max(0, sorted.size() - 2))
                        .with(TemporalAdjusters.next(days.weekday(days.weekBegins()))));
    }

    /** A result on weekdays calls the day after its last "next Mon". */
    private int inRota(String text, Dates dates, Optional<LocalDate> weekAfter) {
        String key = Text.key(text);
        if (key.startsWith("next ") || key.startsWith("last ")) {
            return before(dates.day(key.substring(key.indexOf(' ') + 1)), text) + (key.startsWith("next") ? 7 : -7);
        }
        Day day = dates.day(text);
        return day.date().isPresent() && weekAfter.isPresent()
                ? days.weekBegins()
                        + (int) ChronoUnit.DAYS.between(
                                weekAfter.get(), day.date().get())
                : before(day, text);
    }

    private int before(Day day, String text) {
        return days.offset(day, text) - (day.date().isPresent() ? 0 : 7);
    }

    private static Worked worked(Row row, String caregiver, String client, int day, int start, int end) {
        int midnight = Math.max(-Horizon.NEVER / Times.DAY, Math.min(PlanDays.MOST_DAYS, day)) * Times.DAY;
        return new Worked(row, caregiver, client, midnight + start, midnight + end + (end <= start ? Times.DAY : 0));
    }

    private List<OutsideCall> calls(Table table, List<Worked> worked) {
        Set<OutsideCall> calls = new HashSet<>();
        Set<String> gone = new TreeSet<>();
        for (Worked call : worked) {
            Optional<Integer> caregiver = caregivers.find(call.caregiver());
            if (call.start() >= DAWN) {
                call.row().warn("day", "it is not before the plan, so the row is not used.");
                continue;
            }
            if (caregiver.isEmpty()) {
                gone.add(call.caregiver());
            }
            calls.add(OutsideCall.made(
                    caregiver.orElse(OutsideCall.UNKNOWN),
                    clients.find(call.client()).orElse(OutsideCall.UNKNOWN),
                    workingDay(call, caregiver),
                    call.start(),
                    call.end()));
        }
        if (!gone.isEmpty()) {
            findings.warn(
                    "%s: these are not among the caregivers, and are taken to have left: %s%s. A name that is mistyped loses its rest."
                            .formatted(
                                    table.name(),
                                    gone.stream().limit(10).map(Text::quote).collect(Collectors.joining(", ")),
                                    gone.size() > 10 ? " and " + (gone.size() - 10) + " more" : ""));
        }
        return calls.stream()
                .sorted(Comparator.comparingInt(OutsideCall::caregiver)
                        .thenComparingInt(OutsideCall::start)
                        .thenComparingInt(OutsideCall::end)
                        .thenComparingInt(OutsideCall::client))
                .toList();
    }

    /** A call in the small hours belongs to the day before, if this week only that day's night shift would hold it. */
    private int workingDay(Worked call, Optional<Integer> caregiver) {
        int day = Math.floorDiv(call.start(), Times.DAY);
        List<Integer> holding = caregiver.stream()
                .flatMap(index -> problem.caregiver(index).shifts().stream())
                .filter(shift -> shift.holds(call.start() + WEEK, call.end() + WEEK))
                .map(shift -> shift.day() - 7)
                .toList();
        return Math.min(-1, holding.contains(day - 1) && !holding.contains(day) ? day - 1 : day);
    }
}
