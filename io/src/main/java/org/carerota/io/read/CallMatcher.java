package org.carerota.io.read;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;

/** Finds the calls that a rota of any week stands for: by their ids, or else by client, weekday and nearest start. */
final class CallMatcher {
    /** The day of a row that names none, or a weekday that the plan lacks. */
    static final int NO_DAY = Integer.MIN_VALUE / Times.DAY;

    /** The rows of one double-up start at most so many minutes apart. */
    private static final int STAGGER = 15;

    /**
     * One caregiver of a row, on one day of the plan.
     *
     * @param weekday as the row names it
     */
    record Slot(Row row, String caregiver, Optional<DayOfWeek> weekday, int day, Optional<Integer> clock) {
        private boolean fits(WeeklyCall call) {
            return weekday.isEmpty() || call.canStartOn(day, clock.orElse(0));
        }

        private int time(WeeklyCall call) {
            return clock.map(minute -> day * Times.DAY + minute).orElse(call.usual());
        }
    }

    private record Pairing(Slot slot, WeeklyCall call) {
        static final Comparator<Pairing> NEAREST = Comparator.<Pairing>comparingInt(
                        pair -> pair.call.starts().distanceTo(pair.slot.time(pair.call)))
                .thenComparingInt(pair -> Math.abs(pair.call.usual() - pair.slot.time(pair.call)))
                .thenComparing(pair -> RotaMarks.isCancelled(pair.slot.row()))
                .thenComparing(pair -> !pair.call.isPlanned())
                .thenComparing(pair -> pair.slot.row(), Row.BY_CONTENT);
    }

    private final PlanDays days;
    private final Dates dates;
    private final Map<String, List<WeeklyCall>> byName = new HashMap<>();
    private final Map<String, List<WeeklyCall>> byClient = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private final boolean trustsIds;

    CallMatcher(List<WeeklyCall> calls, PlanDays days, Table table, RotaTable rota) {
        this.days = days;
        this.dates = days.dates().settledBy(table.texts("day"));
        for (WeeklyCall call : calls) {
            call.names().forEach(name -> file(byName, name, call));
            file(byClient, Text.key(call.client()), call);
        }
        for (Row row : table.rows()) {
            rota.crew(row).forEach(name -> addSlots(row, name));
        }
        // An export may number its visits from 1 each week, so that an id is known and yet another call's.
        List<Slot> known = slots.stream().filter(slot -> !byId(slot).isEmpty()).toList();
        trustsIds = areMostNamed(known);
    }

    List<Slot> slots() {
        return slots;
    }

    /** Whether most rows name a visit of the input. */
    boolean knowsMostIds() {
        return areMostNamed(slots);
    }

    /** Whether it has no dates, or some of this plan's. */
    boolean isOfThisWeek() {
        List<Day> dated =
                dates
                        .readable(slots.stream()
                                .map(slot -> slot.row().text("day"))
                                .distinct()
                                .toList())
                        .stream()
                        .filter(day -> day.date().isPresent())
                        .toList();
        return dated.isEmpty() || (days.isDated() && dated.stream().anyMatch(day -> days.holds(days.offset(day, ""))));
    }

    /** For each call that has any, its slots. */
    Map<WeeklyCall, List<Slot>> match() {
        Map<WeeklyCall, List<Slot>> matched = new LinkedHashMap<>();
        List<Pairing> pairings = new ArrayList<>();
        for (Slot slot : slots) {
            List<WeeklyCall> named = trustsIds ? called(slot) : List.of();
            named.forEach(call -> file(matched, call, slot));
            if (named.isEmpty()) {
                byClient.getOrDefault(Text.key(slot.row().text("client")), List.of()).stream()
                        .filter(call -> slot.weekday().isPresent() && slot.fits(call))
                        .forEach(call -> pairings.add(new Pairing(slot, call)));
            }
        }
        pairings.sort(Pairing.NEAREST);
        Set<Slot> placed = new HashSet<>();
        for (Pairing pair : pairings) {
            List<Slot> crew = matched.getOrDefault(pair.call(), List.of());
            if (!placed.contains(pair.slot()) && hasRoom(pair, crew)) {
                placed.add(pair.slot());
                file(matched, pair.call(), pair.slot());
            }
        }
        return matched;
    }

    private boolean areMostNamed(List<Slot> some) {
        return 2
                        * some.stream()
                                .filter(slot -> named(slot).findAny().isPresent())
                                .count()
                >= some.size();
    }

    private static boolean hasRoom(Pairing pair, List<Slot> crew) {
        Slot slot = pair.slot();
        return crew.size() < pair.call().staff()
                && crew.stream()
                        .allMatch(other -> !Text.key(other.caregiver()).equals(Text.key(slot.caregiver()))
                                && Math.abs(other.time(pair.call()) - slot.time(pair.call())) <= STAGGER);
    }

    /** A visit that has moved to another day is still the row's. */
    private List<WeeklyCall> called(Slot slot) {
        List<WeeklyCall> all = named(slot).toList();
        return all.size() == 1 && days.horizon().days() <= 7
                ? all
                : all.stream().filter(slot::fits).toList();
    }

    private List<WeeklyCall> byId(Slot slot) {
        return byName.getOrDefault(Text.key(slot.row().text("visit")), List.of());
    }

    private Stream<WeeklyCall> named(Slot slot) {
        String client = Text.key(slot.row().text("client"));
        return byId(slot).stream().filter(call -> client.isEmpty() || client.equals(Text.key(call.client())));
    }

    private void addSlots(Row row, String caregiver) {
        Optional<Integer> clock = row.read("start", Times::clock);
        // A result calls the days that touch its week "next Mon" and "last Sun".
        List<Day> listed = row.read("day", text -> DayLists.parse(text.replaceFirst("(?i)^(next|last) ", ""), dates))
                .orElse(List.of());
        if (listed.isEmpty()) {
            slots.add(new Slot(row, caregiver, Optional.empty(), NO_DAY, clock));
        }
        for (Day day : listed) {
            inPlan(day, clock.orElse(0), row)
                    .forEach(each -> slots.add(new Slot(row, caregiver, Optional.of(day.weekday()), each, clock)));
        }
    }

    /** A date of the plan means that day; any other means its weekday in each week. */
    private List<Integer> inPlan(Day day, int clock, Row row) {
        int count = days.horizon().days();
        if (day.date().isPresent() && days.isDated() && days.holds(days.offset(day, ""))) {
            return List.of(days.offset(day, ""));
        }
        boolean endsLastNight = days.weekday(count) == day.weekday()
                && byClient.getOrDefault(Text.key(row.text("client")), List.of()).stream()
                        .anyMatch(call -> call.day() == count - 1 && call.canStartOn(count, clock));
        List<Integer> found = IntStream.rangeClosed(endsLastNight ? 1 : 0, endsLastNight ? count : count - 1)
                .filter(each -> days.weekday(each) == day.weekday())
                .boxed()
                .toList();
        return found.isEmpty() ? List.of(NO_DAY) : found;
    }

    private static <K, V> void file(Map<K, List<V>> groups, K key, V value) {
        groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }
}
