package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Omissions.OffCall;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.DayNames;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a rota against a problem. A row without a caregiver says that its visit is not served. */
final class RotaTable {
    /** A start on another day is still this visit's, too early or too late, if it is so near its window. */
    private static final int FURTHEST_ACROSS_MIDNIGHT = 6 * 60;

    private final Problem problem;
    private final PlanDays days;
    private final Ids visits;
    private final Ids caregivers;
    private final Ids clients;
    private final Table table;
    private final Shadows shadows;
    /** Results have names of their own for the two days that touch the plan. */
    private final Map<String, Integer> edgeDays = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private @Nullable Map<Row, Optional<Integer>> matches;

    RotaTable(Problem problem, Table table, Settings settings) {
        this.problem = problem;
        this.table = table;
        this.shadows = new Shadows(table, "caregiver", Set.of());
        this.days = new PlanDays(
                problem.horizon(), Dates.of(settings).settledBy(table.texts("day")), PlanDays.weekStart(settings));
        this.visits = Ids.ofVisits(
                "the visits", problem.visits().stream().map(Visit::id).toList());
        this.caregivers = new Ids(
                "the caregivers",
                problem.caregivers().stream().map(Caregiver::id).toList());
        this.clients = new Ids("the visits", problem.clients());
        Stream.of(-1, problem.horizon().days()).forEach(day -> edgeDays.put(DayNames.of(problem.horizon(), day), day));
    }

    /** A visit or a caregiver that the problem does not have is a mistake. */
    Rota read(Table table) {
        List<Rota.Stop> stops = new ArrayList<>();
        for (Row row : table.rows()) {
            List<String> crew = RotaMarks.isCancelled(row) ? List.of() : crew(row);
            if (!crew.isEmpty()) {
                Optional<Integer> visit = requiredVisit(row);
                for (String name : crew) {
                    Optional<Integer> caregiver = caregivers.resolve(row, "caregiver", name);
                    int start = start(row, visit, caregiver, true);
                    if (visit.isPresent() && caregiver.isPresent()) {
                        stops.add(Rota.Stop.of(problem, visit.get(), caregiver.get(), start));
                    }
                }
            }
        }
        return inOrder(stops).withLunches(problem);
    }

    static Rota inOrder(List<Rota.Stop> stops) {
        return new Rota(stops.stream()
                .sorted(Comparator.comparingInt(Rota.Stop::visit)
                        .thenComparingInt(Rota.Stop::caregiver)
                        .thenComparingInt(Rota.Stop::start))
                .toList());
    }

    /** The names in a row, as they are written. A shadow is none of the crew. */
    List<String> crew(Row row) {
        return shadows.isShadow(row) ? List.of() : Carers.names(row.text("caregiver"), caregivers);
    }

    Optional<Integer> caregiver(String name) {
        return caregivers.find(name);
    }

    /** The visit of a row's id; without one, the visit that fits its client, day and start. */
    Optional<Integer> visit(Row row) {
        if (row.has("visit")) {
            return visits.find(row.text("visit")).or(() -> inLongerPlan(row)).or(() -> twinOf(row.text("visit")));
        }
        if (matches == null) {
            matches = match(table.rows());
        }
        return matches.computeIfAbsent(
                row, stranger -> match(List.of(stranger)).getOrDefault(stranger, Optional.empty()));
    }

    private Map<Row, Optional<Integer>> match(List<Row> rows) {
        Map<Row, RowMatches.Sought> sought = new HashMap<>();
        for (Row row : rows) {
            if (!row.has("visit")) {
                sought.put(
                        row,
                        new RowMatches.Sought(
                                clients.find(row.text("client")).orElse(-1),
                                day(row).orElse(Integer.MIN_VALUE / 2),
                                row.ifReadable("start", Times::clock),
                                VisitTimes.roughLength(row),
                                RotaMarks.isCancelled(row) || shadows.isShadow(row)));
            }
        }
        return new RowMatches(problem).of(sought);
    }

    /** The rows but those of calls that the input has left out, as for a client in hospital. */
    Table without(List<OffCall> off) {
        Ids ids = Ids.ofVisits("", off.stream().map(OffCall::visit).toList());
        Set<List<Object>> clientDays = off.stream()
                .map(call -> List.<Object>of(Text.key(call.client()), call.day()))
                .collect(Collectors.toSet());
        List<Row> rows = table.rows().stream()
                .filter(row -> off.isEmpty()
                        || visit(row).isPresent()
                        || !(row.has("visit")
                                ? ids.find(row.text("visit")).isPresent()
                                : day(row).filter(
                                                day -> clientDays.contains(List.of(Text.key(row.text("client")), day)))
                                        .isPresent()))
                .toList();
        return new Table(table.name(), table.columns(), table.others(), rows, table.isSound());
    }

    private Optional<Integer> requiredVisit(Row row) {
        Optional<Integer> visit = visit(row);
        if (visit.isEmpty() && !row.has("visit") && row.has("client")) {
            row.mistake(
                    "client", "no single visit has this client, day and start. Give the visit's id in a column visit.");
            return visit;
        }
        return visit.or(() -> visits.required(row, "visit"));
    }

    /** A stored rota may have Ash-Mon-0800-2 for a row that is now read as half of a double-up. */
    private Optional<Integer> twinOf(String id) {
        return visits.find(id.replaceFirst("(?<=-\\d{4})-\\d$", ""))
                .filter(index -> problem.visit(index).staff() > 1);
    }

    private Optional<Integer> inLongerPlan(Row row) {
        return problem.horizon().days() <= 7
                ? Optional.empty()
                : row.read("day", days::parse)
                        .flatMap(Day::date)
                        .flatMap(date -> RecurringIds.inLongerPlan(visits, row.text("visit"), date));
    }

    private Optional<Integer> day(Row row) {
        return Optional.ofNullable(edgeDays.get(row.text("day"))).or(() -> row.read("day", days::offset));
    }

    /**
     * When a row starts, or {@link Rota#UNTIMED}. Around midnight its day may be the visit's, the start's or the shift's.
     *
     * @param dayMustFit whether any other day is a mistake, or the day from which the visit has been moved since
     */
    int start(Row row, Optional<Integer> index, Optional<Integer> caregiver, boolean dayMustFit) {
        Optional<Integer> clock = row.read("start", Times::clock);
        Optional<Integer> day = day(row);
        if (index.isEmpty()) {
            return Rota.UNTIMED;
        }
        Visit visit = problem.visit(index.get());
        int start = clock.map(minute -> time(visit, minute))
                .orElse(visit.isFixed() ? visit.starts().from() : Rota.UNTIMED);
        if (day.isEmpty()
                || day.get() == visit.day()
                || day.get() == Math.floorDiv(start, Times.DAY)
                || day.equals(caregiver.map(who -> problem.caregiver(who).workingDay(visit)))) {
            return start;
        }
        int asWritten = problem.horizon().midnight(day.get()) + clock.orElse(0);
        if (clock.isPresent() && visit.starts().distanceTo(asWritten) <= FURTHEST_ACROSS_MIDNIGHT) {
            return asWritten;
        }
        if (dayMustFit) {
            row.mistake(
                    "day",
                    "%s is not the day of this visit, %s. To move a visit to another day, change it in the visits."
                            .formatted(
                                    Text.quote(row.text("day")),
                                    problem.horizon().dayNames().get(visit.day())));
        }
        boolean inPlan = day.get() >= 0 && day.get() < problem.horizon().days();
        return inPlan && start != Rota.UNTIMED ? problem.horizon().midnight(day.get()) + start % Times.DAY : start;
    }

    private int time(Visit visit, int clock) {
        return VisitTimes.near(visit.starts(), problem.horizon().midnight(visit.day()), clock);
    }
}
