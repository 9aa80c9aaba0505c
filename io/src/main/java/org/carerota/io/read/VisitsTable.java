package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** The table of visits, with its rows in the order of their ids. */
final class VisitsTable {
    private static final int LARGEST_CREW = 20;
    private static final int HIGHEST_PRIORITY = 10_000;
    private static final int LONGEST_GAP = PlanDays.MOST_DAYS * Times.DAY;

    /** A row, and what it says without reference to other rows. */
    private record Entry(Row row, Visit visit) {}

    private final Table table;
    private final List<Entry> entries;
    private final Ids ids;
    private final Ids clients;

    VisitsTable(Table table, VisitTimes times) {
        this.table = table;
        this.clients = Ids.ofColumn(table, "client");
        Ids groups = Ids.ofColumn(table, "group");
        Map<String, Entry> byKey = new TreeMap<>();
        List<Entry> unnamed = new ArrayList<>();
        for (Row row : table.rows()) {
            Entry entry = new Entry(row, read(row, times, groups));
            Entry earlier = row.has("visit") ? byKey.putIfAbsent(Text.key(row.text("visit")), entry) : null;
            if (earlier != null) {
                row.mistake(
                        "visit",
                        "%s is also the id in row %d. Give each visit its own; for two caregivers at once, set staff to 2."
                                .formatted(
                                        Text.quote(row.text("visit")),
                                        earlier.row().number()));
            } else if (!row.has("visit")) {
                unnamed.add(entry);
            }
        }
        name(unnamed, times.days().horizon(), byKey);
        this.entries = List.copyOf(byKey.values());
        this.ids = new Ids(
                table.name(), entries.stream().map(entry -> entry.visit().id()).toList());
    }

    Ids ids() {
        return ids;
    }

    Ids clients() {
        return clients;
    }

    /** The visits, tied to their places, to each other and to the caregivers pinned to them. */
    List<Visit> visits(Places places, Ids caregivers) {
        List<Visit> visits = entries.stream()
                .map(entry -> entry.visit()
                        .edit()
                        .place(places.of(entry.row()))
                        .link(link(entry.row()))
                        .pinned(pinned(entry, caregivers))
                        .build())
                .toList();
        refuseCircles(visits);
        return visits;
    }

    Map<String, List<String>> carried() {
        Map<String, List<String>> carried = new LinkedHashMap<>();
        for (String heading : table.others()) {
            carried.put(
                    heading,
                    entries.stream().map(entry -> entry.row().other(heading)).toList());
        }
        return carried;
    }

    private Visit read(Row row, VisitTimes times, Ids groups) {
        return times.read(row, row.text("visit"))
                .client(clients.required(row, "client").orElse(0))
                .staff(row.read("staff", text -> Numbers.whole(text, 1, LARGEST_CREW))
                        .orElse(1))
                .skills(row.read("skills", Skills::parse).orElse(Map.of()))
                .group(groups.find(row.text("group")).orElse(Visit.NO_GROUP))
                .priority(row.amount("priority", text -> Numbers.decimal(text, 0, HIGHEST_PRIORITY))
                        .orElse(1.0))
                .area(Text.key(row.text("area")))
                .build();
    }

    /** Makes ids from client, day and time. Twins are numbered by their content, so that row order does not matter. */
    private void name(List<Entry> unnamed, Horizon horizon, Map<String, Entry> byKey) {
        Map<String, Integer> twins = new HashMap<>();
        unnamed.sort(Comparator.comparing(Entry::row, Row.BY_CONTENT));
        for (Entry entry : unnamed) {
            Visit visit = entry.visit();
            String day = horizon.dayNames().get(visit.day());
            String stem = String.join(
                    "-",
                    entry.row().has("client") ? clients.names().get(visit.client()) : "",
                    Dates.weekday(day)
                            .map(weekday -> Horizon.ofWeekdays(7).dayNames().get(weekday.ordinal()))
                            .orElse(day),
                    horizon.clock(visit.starts().from()).replace(":", ""));
            String id = stem;
            while (byKey.containsKey(Text.key(id))) {
                id = stem + "-" + (1 + twins.merge(stem, 1, Integer::sum));
            }
            if (!id.equals(stem)) {
                entry.row()
                        .warn(
                                "client",
                                "another visit has the same client, day and time. Both are planned; for one visit by two caregivers, set staff to 2.");
            }
            Visit named = Visit.named(id)
                    .client(visit.client())
                    .day(visit.day())
                    .starts(visit.starts())
                    .preferred(visit.preferred())
                    .duration(visit.duration())
                    .staff(visit.staff())
                    .skills(visit.skills())
                    .group(visit.group())
                    .priority(visit.priority())
                    .area(visit.area())
                    .build();
            byKey.put(Text.key(id), new Entry(entry.row(), named));
        }
    }

    private @Nullable Link link(Row row) {
        int maxGap = row.amount("max_gap", VisitsTable::gap).orElse(Horizon.NEVER);
        int minGap = row.amount("min_gap", VisitsTable::gap).orElse(0);
        if (minGap > maxGap) {
            row.mistake(
                    "max_gap", "%d is less than min_gap %d. Are the two columns swapped?".formatted(maxGap, minGap));
        }
        if (!row.has("after") && (minGap != 0 || (maxGap != 0 && maxGap != Horizon.NEVER))) {
            row.warn("after", "the cell is empty, so the gaps are not used. Name the visit that they count from.");
        }
        return ids.resolve(row, "after", row.text("after"))
                .map(after -> Link.gap(after, minGap, maxGap))
                .orElse(null);
    }

    private static int gap(String text) {
        return Times.wholeMinutes(text, -LONGEST_GAP, LONGEST_GAP);
    }

    private static List<Integer> pinned(Entry entry, Ids caregivers) {
        String text = entry.row().text("caregiver");
        List<Integer> pinned = new ArrayList<>();
        for (String name : caregivers.find(text).isPresent() ? List.of(text) : Text.items(text, ";")) {
            caregivers
                    .resolve(entry.row(), "caregiver", name)
                    .filter(found -> !pinned.contains(found))
                    .ifPresent(pinned::add);
        }
        if (pinned.size() > entry.visit().staff()) {
            entry.row()
                    .mistake(
                            "caregiver",
                            "%d caregivers are pinned, and staff is %d. Raise staff, or pin fewer."
                                    .formatted(pinned.size(), entry.visit().staff()));
        }
        Collections.sort(pinned);
        return pinned;
    }

    private void refuseCircles(List<Visit> visits) {
        int[] reachedFrom = new int[visits.size()];
        Arrays.fill(reachedFrom, -1);
        for (int first = 0; first < visits.size(); first++) {
            int at = first;
            while (at >= 0 && reachedFrom[at] < 0) {
                reachedFrom[at] = first;
                Link link = visits.get(at).link();
                at = link == null ? -1 : link.after();
            }
            if (at >= 0 && reachedFrom[at] == first) {
                Row row = entries.get(at).row();
                row.mistake(
                        "after",
                        Text.quote(row.text("after"))
                                + " leads back to this visit. Leave after empty for the first visit of a chain.");
            }
        }
    }
}
