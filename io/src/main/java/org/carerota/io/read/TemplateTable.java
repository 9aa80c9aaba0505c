package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.read.CallMatcher.Slot;
import org.carerota.io.standing.Template;
import org.carerota.io.table.DayNames;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Lays a standing rota over one week. Each of its rows is then in force, rests for a later week, or is over. */
final class TemplateTable {
    private static final Set<String> COLUMNS = Set.of("visit", "client", "day", "caregiver", "start");

    private record Held(Slot slot, WeeklyCall call) {}

    private final UsualWeek week;
    private final Problem problem;
    private final Table table;
    private final RotaTable rota;
    private final CallMatcher matcher;
    private final boolean hasOurIds;
    private final List<Held> inForce = new ArrayList<>();
    private final List<Held> paused = new ArrayList<>();
    private final List<Slot> withoutCall = new ArrayList<>();
    private final List<Slot> over = new ArrayList<>();

    TemplateTable(UsualWeek week, Table table) {
        this.week = week;
        this.problem = week.problem();
        this.table = table;
        this.rota = new RotaTable(problem, table, week.settings());
        this.matcher = new CallMatcher(week.calls(), week.days(), table, rota);
        this.hasOurIds = matcher.knowsMostIds();
        Map<WeeklyCall, List<Slot>> matched = matcher.match();
        matched.forEach(this::sort);
        Set<Slot> placed = matched.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        matcher.slots().stream()
                .filter(slot -> !placed.contains(slot))
                .forEach(slot -> (mayComeBack(slot) ? withoutCall : over).add(slot));
    }

    /** Whether few rows would find their visit by its id or, without one, by its date, and some do so here. */
    boolean isOfOtherIds() {
        return !inForce.isEmpty()
                && (table.rows().stream().anyMatch(row -> row.has("visit")) ? !hasOurIds : !isOfThisWeek());
    }

    boolean isOfThisWeek() {
        return matcher.isOfThisWeek();
    }

    /** Says how many rows have no call any more, in case a client is mistyped. */
    void noteDropped(Findings findings) {
        if (!over.isEmpty()) {
            Row first = over.get(0).row();
            findings.note("%s: rows whose call is not in the visits are dropped: %d, the first is row %d, of %s."
                    .formatted(
                            table.name(),
                            over.size(),
                            first.number(),
                            Text.quote(first.text(first.has("client") ? "client" : "visit"))));
        }
    }

    /** As an old rota of this very week, with all that its rows say. */
    Table withIdsOfThisWeek() {
        Map<Row, String> ids = new HashMap<>();
        matcher.slots().forEach(slot -> ids.put(slot.row(), idOfLost(slot)));
        // What is cancelled is for the visits to say: a guess at a row's visit must never call one off.
        Stream.concat(inForce.stream(), paused.stream())
                .filter(held -> !RotaMarks.isCancelled(held.slot().row()))
                .forEach(held -> ids.put(held.slot().row(), held.call().id()));
        List<Row> rows = table.rows().stream()
                .map(row -> row.with("visit", ids.getOrDefault(row, "row " + row.number())))
                .toList();
        return new Table(table.name(), table.columns(), table.others(), rows, table.isSound());
    }

    /** As the old rota of a replan. What else its rows said was true of another week. */
    Table asOldRota() {
        List<Row> rows = new ArrayList<>();
        inForce.forEach(held -> rows.add(plain(held.slot(), held.call().id(), "")));
        over.forEach(slot -> rows.add(plain(slot, idOfLost(slot), day(slot))));
        Set<String> columns = new HashSet<>(COLUMNS);
        table.columns().stream().filter(RotaMarks.LOCKED::equals).forEach(columns::add);
        return new Table(table.name(), columns, List.of(), rows, table.isSound());
    }

    Template template(boolean isPriced) {
        List<Rota.Stop> stops = new ArrayList<>();
        Set<Rota.Stop> locked = new HashSet<>();
        for (Held held : inForce) {
            rota.caregiver(held.slot().caregiver()).ifPresent(caregiver -> {
                Visit visit = problem.visit(held.call().visit());
                int start = held.slot()
                        .clock()
                        .map(clock -> VisitTimes.near(
                                visit.starts(), problem.horizon().midnight(visit.day()), clock))
                        .orElse(Rota.UNTIMED);
                Rota.Stop stop = Rota.Stop.of(problem, held.call().visit(), caregiver, start);
                stops.add(stop);
                if (RotaMarks.hasLock(held.slot().row())) {
                    locked.add(stop);
                }
            });
        }
        return new Template(
                week.withClientsAtHome(), RotaTable.inOrder(stops), locked, resting(), week.oneOffs(), isPriced);
    }

    /**
     * Those who work alternate weeks share a call: the template has a row for each, and the one whose turn it is counts.
     * Otherwise the call would change hands for good every week.
     */
    private void sort(WeeklyCall call, List<Slot> slots) {
        if (call.visit() == WeeklyCall.ENDED) {
            over.addAll(slots);
        } else if (!call.isPlanned()) {
            slots.forEach(slot -> paused.add(new Held(slot, call)));
        } else if (slots.stream().noneMatch(this::takesTurns)) {
            slots.forEach(slot -> inForce.add(new Held(slot, call)));
        } else {
            Visit visit = problem.visit(call.visit());
            int seats = visit.staff();
            for (Slot slot : slots.stream()
                    .sorted(Comparator.comparing((Slot each) -> !isOnDuty(each, visit))
                            .thenComparing(each -> !takesTurns(each)))
                    .toList()) {
                boolean isOffWeek = takesTurns(slot) && !isOnDuty(slot, visit) && !isOnLeave(slot, visit);
                (!isOffWeek && seats-- > 0 ? inForce : paused).add(new Held(slot, call));
            }
        }
    }

    /** The id of a row without a call must not be that of another. */
    private String idOfLost(Slot slot) {
        Row row = slot.row();
        return row.has("visit") && hasOurIds && rota.visit(row.with("day", "")).isEmpty()
                ? row.text("visit")
                : "%s, %s %s".formatted(row.text("client"), day(slot), clock(slot));
    }

    private String day(Slot slot) {
        return slot.day() == CallMatcher.NO_DAY ? "" : DayNames.of(problem.horizon(), slot.day());
    }

    private boolean takesTurns(Slot slot) {
        return week.takingTurns().contains(Text.key(slot.caregiver()))
                && caregiver(slot).isPresent();
    }

    private boolean isOnDuty(Slot slot, Visit visit) {
        return caregiver(slot).stream().flatMap(one -> one.shifts().stream()).anyMatch(shift -> shift.canHold(visit));
    }

    private boolean isOnLeave(Slot slot, Visit visit) {
        return caregiver(slot)
                .filter(one -> one.contract()
                        .isOnLeave(visit.starts().from(), visit.starts().to() + visit.duration()))
                .isPresent();
    }

    private Optional<Caregiver> caregiver(Slot slot) {
        return rota.caregiver(slot.caregiver()).map(problem::caregiver);
    }

    /** An export of one week does not say whether a call that it lacks has ended, or is fortnightly, or in hospital. */
    private boolean mayComeBack(Slot slot) {
        return slot.weekday().isPresent()
                && week.listsOnlyDates()
                && week.knows(slot.row().text("client"));
    }

    private List<Template.Line> resting() {
        // In a plan of several weeks, a row that is in force in one of them is handed on from there.
        Set<List<Object>> handedOn =
                inForce.stream().map(held -> identity(held.slot())).collect(Collectors.toSet());
        List<Template.Line> lines = new ArrayList<>();
        paused.stream()
                .filter(held -> !handedOn.contains(identity(held.slot())))
                .forEach(held -> lines.add(line(held)));
        withoutCall.stream()
                .filter(slot -> !handedOn.contains(identity(slot)))
                .forEach(slot -> lines.add(new Template.Line(
                        "",
                        slot.row().text("client"),
                        slot.weekday().orElseThrow(),
                        slot.caregiver(),
                        clock(slot),
                        RotaMarks.hasLock(slot.row()))));
        return lines;
    }

    private static List<Object> identity(Slot slot) {
        return List.of(slot.row(), slot.caregiver(), slot.weekday());
    }

    private Template.Line line(Held held) {
        WeeklyCall call = held.call();
        Slot slot = held.slot();
        return new Template.Line(
                problem.horizon().days() > 7 ? DayNames.inAnyWeek(problem.horizon(), call.id(), call.day()) : call.id(),
                call.client(),
                slot.weekday().orElse(week.days().weekday(call.day())),
                slot.caregiver(),
                clock(slot),
                RotaMarks.hasLock(slot.row()));
    }

    private static String clock(Slot slot) {
        return slot.clock().map(minute -> Times.spell(minute)).orElse("");
    }

    private static Row plain(Slot slot, String visit, String day) {
        return slot.row()
                .with("visit", visit)
                .with("caregiver", slot.caregiver())
                .with("day", day)
                .with("end", "")
                .with(RotaMarks.STATUS, "");
    }
}
