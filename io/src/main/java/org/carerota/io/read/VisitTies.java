package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Spacing;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.jspecify.annotations.Nullable;

/** What ties visits to each other: a series, a choice of days, and {@code after}. */
final class VisitTies {
    private static final int LONGEST_GAP = PlanDays.MOST_DAYS * Times.DAY;

    private static final String BOTH = "both_or_neither";

    private final VisitsTable table;
    private final Findings findings;
    private final Set<String> followed = new HashSet<>();
    private final List<VisitsTable.Entry> entries;
    private final Recurrence recurrence;
    private final Horizon horizon;
    /** The visits of each id in the column visit. */
    private final Map<String, List<Integer>> byRowId = new HashMap<>();

    private final Map<Integer, Integer> series = new HashMap<>();
    private final Map<Integer, DayChoice> choices = new HashMap<>();
    private final Map<Booking, Spacing> spacings = new HashMap<>();

    VisitTies(VisitsTable table, Recurrence recurrence, Findings findings) {
        this.findings = findings;
        this.table = table;
        this.entries = table.entries();
        this.recurrence = recurrence;
        this.horizon = recurrence.days().horizon();
        Map<Object, List<Integer>> bySeries = new LinkedHashMap<>();
        Map<List<Object>, List<Integer>> byRowAndWeek = new LinkedHashMap<>();
        for (int index = 0; index < entries.size(); index++) {
            Booking booking = entries.get(index).booking();
            String rowId = Text.key(booking.row().text("visit"));
            String name = booking.has("series") ? Text.key(booking.text("series")) : rowId;
            file(byRowId, rowId, index);
            if (booking.has("after")) {
                followed.add(Text.key(booking.text("after")));
            }
            file(bySeries, name.isEmpty() ? booking : name, index);
            if (booking.has("times") || booking.has("min_days_apart")) {
                file(byRowAndWeek, List.of(booking, horizon.weekOf(day(index))), index);
                spacings.putIfAbsent(booking, Spacing.of(index, Recurrence.minDaysApart(booking)));
            }
        }
        int count = 0;
        for (List<Integer> members : bySeries.values()) {
            if (members.size() > 1) {
                int id = count++;
                members.forEach(member -> series.put(member, id));
            }
        }
        count = 0;
        for (List<Integer> members : byRowAndWeek.values()) {
            List<Integer> days = members.stream().map(this::day).sorted().toList();
            recurrence
                    .choice(entries.get(members.get(0)).booking(), days, count++)
                    .ifPresent(choice -> members.forEach(member -> choices.put(member, choice)));
        }
    }

    VisitBuilder tie(int index) {
        return entries.get(index)
                .visit()
                .edit()
                .series(series.getOrDefault(index, Visit.NO_SERIES))
                .choice(choices.get(index))
                .spacing(spacings.get(entries.get(index).booking()))
                .link(link(index));
    }

    void refuseCircles(List<Visit> visits) {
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
                Row row = entries.get(at).booking().saying("after");
                row.mistake(
                        "after",
                        Text.quote(row.text("after"))
                                + " leads back to this visit. Leave after empty for the first visit of a chain.");
            }
        }
    }

    private static <K> void file(Map<K, List<Integer>> groups, K key, int index) {
        groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(index);
    }

    private int day(int index) {
        return entries.get(index).visit().day();
    }

    private @Nullable Link link(int index) {
        Booking booking = entries.get(index).booking();
        int maxGap = booking.saying("max_gap").amount("max_gap", VisitTies::gap).orElse(Horizon.NEVER);
        int minGap = booking.saying("min_gap").amount("min_gap", VisitTies::gap).orElse(0);
        if (minGap > maxGap) {
            booking.saying("max_gap")
                    .mistake(
                            "max_gap",
                            "%d is less than min_gap %d. Are the two columns swapped?".formatted(maxGap, minGap));
        }
        if (!booking.has("after") && (minGap != 0 || (maxGap != 0 && maxGap != Horizon.NEVER))) {
            booking.row()
                    .warn("after", "the cell is empty, so the gaps are not used. Name the visit that they count from.");
        }
        if (!booking.has("after")) {
            warnOfLoneMark(booking);
            return null;
        }
        return after(index, booking.saying("after"))
                .map(after -> new Link(
                        after,
                        minGap,
                        maxGap,
                        false,
                        isPair(booking, entries.get(after).booking(), maxGap == 0)))
                .orElse(null);
    }

    /** The first of a pair may say it for both. */
    private boolean isPair(Booking booking, Booking first, boolean startTogether) {
        Optional<Boolean> stated = booking.read(BOTH, Marks::yesOrNo)
                .or(() -> first.has("after") ? Optional.empty() : first.read(BOTH, Marks::yesOrNo));
        if (stated.isEmpty() && startTogether) {
            findings.note(
                    "Visits that start together may be served one without the other. For both or neither, write yes in a column "
                            + BOTH + ".");
        }
        return stated.orElse(false);
    }

    private void warnOfLoneMark(Booking booking) {
        Row row = booking.row();
        if (row.read(BOTH, Marks::yesOrNo).orElse(false) && !followed.contains(Text.key(row.text("visit")))) {
            row.caution(
                    BOTH, "the visit is linked to no other, so this is not obeyed. Name the other visit under after.");
        }
    }

    /** Of a row with several days, that day's visit is meant. Of a row with one day a week, that week's. */
    private Optional<Integer> after(int index, Row row) {
        String name = row.text("after");
        List<Integer> named = byRowId.getOrDefault(Text.key(name), List.of());
        if (named.isEmpty()) {
            return table.isLeftOut(name) ? Optional.empty() : table.ids().resolve(row, "after", name);
        }
        if (!entries.get(named.get(0)).occurrence().recurs()) {
            return Optional.of(named.get(0));
        }
        boolean isWeekly =
                horizon.weeks() > 1 && named.stream().allMatch(other -> (day(other) - day(named.get(0))) % 7 == 0);
        Optional<Integer> found = named.stream()
                .filter(other ->
                        isWeekly ? horizon.weekOf(day(other)) == horizon.weekOf(day(index)) : day(other) == day(index))
                .findFirst();
        if (found.isEmpty()
                && recurrence.of(entries.get(index).booking()).stream()
                        .noneMatch(own -> named.stream().anyMatch(other -> day(other) == own.day()))) {
            row.warn(
                    "after",
                    "%s is on none of this row's days, so nothing is linked. For another day's visit, give its id, such as %s."
                            .formatted(
                                    Text.quote(name),
                                    Text.quote(entries.get(named.get(0)).visit().id())));
        }
        return found;
    }

    private static int gap(String text) {
        return Times.wholeMinutes(text, -LONGEST_GAP, LONGEST_GAP);
    }
}
