package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.carerota.io.Input.OldRow;
import org.carerota.io.table.DayNames;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Unreadable;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.Settings;

/** The rows of a rota that is replanned. What the input no longer has is no mistake here, but it may be a slip. */
final class OldRota {
    /** Finding the likely ids of more would be slow, and so many are no slips. */
    private static final int MOST_SLIPS = 50;

    /** One caregiver of a row whose visit is still there. The caregiver may be gone. */
    record Seat(Row row, int visit, Optional<Integer> caregiver, String name, int start) {}

    private record Line(Row row, OldRow text) {}

    private final Problem problem;

    private final RotaMarks marks;
    private final List<Seat> seats = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Row> withoutVisit = new ArrayList<>();

    /** @param whole the problem, with the visits that the rota cancels */
    OldRota(Problem problem, Problem whole, Table table, Set<String> carried, Settings settings) {
        this.problem = problem;
        this.marks = new RotaMarks(table, carried);
        RotaTable ofRest = new RotaTable(problem, table, settings);
        RotaTable ofWhole = new RotaTable(whole, table, settings);
        for (Row row : table.rows()) {
            add(row, RotaMarks.isCancelled(row) ? ofWhole : ofRest, RotaMarks.isCancelled(row) ? whole : problem);
        }
    }

    List<Seat> seats() {
        return seats;
    }

    /** All rows by visit and caregiver, less the locks that could not be kept. */
    List<OldRow> rows(Set<Row> unlocked) {
        lines.stream()
                .filter(line -> unlocked.contains(line.row()))
                .forEach(line -> line.text().own().replace(RotaMarks.LOCKED, ""));
        return lines.stream()
                .map(Line::text)
                .sorted(Comparator.comparing(OldRow::visit).thenComparing(OldRow::caregiver))
                .toList();
    }

    void warnOfSlips(String file, Map<String, List<String>> carried, Findings findings) {
        if (seats.isEmpty() && !withoutVisit.isEmpty()) {
            findings.warn(
                    file + ": none of its visits is in the input, so nothing is kept. Is it the rota of another week?");
        }
        warnOfStrangers();
        warnOfMistypedVisits();
        for (Seat seat : seats) {
            warnOfEnd(seat);
            marks.warnOfOverwritten(seat.row(), seat.visit(), carried);
        }
    }

    private void add(Row row, RotaTable rota, Problem source) {
        Optional<Integer> visit = rota.visit(row);
        List<String> crew = rota.crew(row);
        boolean counts = !crew.isEmpty() && !RotaMarks.isCancelled(row);
        if (counts && visit.isEmpty()) {
            withoutVisit.add(row);
        }
        for (String written : crew) {
            Optional<Integer> caregiver = rota.caregiver(written);
            String name = caregiver.map(index -> problem.caregiver(index).id()).orElse(written);
            int start = rota.start(row, visit, caregiver, false);
            visit.filter(index -> counts).ifPresent(index -> seats.add(new Seat(row, index, caregiver, name, start)));
            lines.add(new Line(row, asText(row, visit.map(source::visit), name, start)));
        }
        if (crew.isEmpty()
                && visit.isPresent()
                && !String.join("", marks.ownCells(row).values()).isEmpty()) {
            lines.add(new Line(row, asText(row, visit.map(source::visit), "", Rota.UNTIMED)));
        }
    }

    private OldRow asText(Row row, Optional<Visit> visit, String caregiver, int start) {
        Horizon horizon = problem.horizon();
        boolean timed = start != Rota.UNTIMED;
        return new OldRow(
                visit.map(Visit::id).orElse(row.text("visit")),
                visit.map(found -> problem.clients().get(found.client())).orElse(row.text("client")),
                caregiver,
                timed
                        ? DayNames.at(horizon, start)
                        : visit.map(found -> DayNames.of(horizon, found.day())).orElse(row.text("day")),
                timed ? horizon.clock(start) : visit.isPresent() ? "" : row.text("start"),
                marks.ownCells(row),
                RotaMarks.isCancelled(row));
    }

    private void warnOfStrangers() {
        List<String> known = problem.caregivers().stream().map(Caregiver::id).toList();
        seats.stream()
                .filter(seat -> seat.caregiver().isEmpty())
                .collect(Collectors.groupingBy(seat -> Text.key(seat.name()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(theirs ->
                        Map.entry(theirs.get(0), Slips.likely(theirs.get(0).name(), known, theirs.size() == 1)))
                // Only the first few are shown, and a slip matters more than someone who has left.
                .sorted(Comparator.comparing(stranger -> stranger.getValue().isEmpty()))
                .forEach(stranger -> stranger.getKey()
                        .row()
                        .warn(
                                "caregiver",
                                "%s is not in the caregivers.%s Their visits go to others."
                                        .formatted(
                                                Text.quote(stranger.getKey().name()),
                                                stranger.getValue()
                                                        .map(name -> " Did you mean " + Text.quote(name) + "?")
                                                        .orElse(""))));
    }

    /** An id that the input lacks is a slip if it is much like one that the rota lacks. */
    private void warnOfMistypedVisits() {
        if (withoutVisit.isEmpty() || withoutVisit.size() > MOST_SLIPS) {
            return;
        }
        Set<String> lacking = problem.visits().stream().map(Visit::id).collect(Collectors.toCollection(TreeSet::new));
        lines.forEach(line -> lacking.remove(line.text().visit()));
        for (Row row : withoutVisit) {
            Slips.likely(row.text("visit"), lacking, false)
                    .ifPresent(id -> row.warn(
                            "visit",
                            "%s is not in the visits. Did you mean %s? The row is dropped."
                                    .formatted(Text.quote(row.text("visit")), Text.quote(id))));
        }
    }

    private void warnOfEnd(Seat seat) {
        Row row = seat.row();
        if (seat.start() == Rota.UNTIMED || !row.has("end")) {
            return;
        }
        int minutes = problem.visit(seat.visit()).duration();
        if (!isAt(row.text("end"), seat.start() + minutes)) {
            row.warn(
                    "end",
                    "%s is not used: the visit takes %s, so from %s it ends at %s. To change its length, change it in the visits."
                            .formatted(
                                    Text.quote(row.text("end")),
                                    problem.horizon().spell(minutes),
                                    problem.horizon().clock(seat.start()),
                                    problem.horizon().clock(seat.start() + minutes)));
        }
    }

    private static boolean isAt(String clock, int time) {
        try {
            return Math.floorMod(Times.clock(clock) - time, Times.DAY) == 0;
        } catch (Unreadable noTime) {
            return false;
        }
    }
}
