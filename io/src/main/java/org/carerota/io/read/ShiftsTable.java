package org.carerota.io.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Shift;

/** When caregivers can work: their rows of the table of shifts, or else the hours in their own row. */
final class ShiftsTable {
    private final PlanDays days;
    private final Ids caregivers;
    private final ShiftSeams seams;
    private final Map<Integer, Set<Shift>> listed = new HashMap<>();
    private final Map<Integer, Map<Integer, Integer>> maxPaid = new HashMap<>();

    ShiftsTable(Table table, Ids caregivers, PlanDays days, Periods periods, ShiftSeams seams, Findings findings) {
        this.days = days;
        this.caregivers = caregivers;
        this.seams = seams;
        Map<String, List<Integer>> named = new HashMap<>();
        boolean hasPeriods = false;
        for (Row row : table.rows()) {
            Optional<Integer> caregiver = caregivers.required(row, "caregiver");
            List<Integer> listedDays =
                    row.hasColumn("first_day") && !table.columns().contains("day")
                            ? daysOfPeriod(row, periods)
                            : row.required("day", text -> named.computeIfAbsent(text, days::all))
                                    .orElse(List.of());
            List<Integer> on = listedDays.stream()
                    .filter(day -> periods.of(row).holds(day) && periods.isDue(row, row, day))
                    .toList();
            hasPeriods |= on.size() < listedDays.size();
            row.require("from");
            if (!Marks.isOff(row.text("from"))) {
                row.require("to");
            }
            List<Shift> shifts = shifts(row, on);
            Optional<Integer> most = CaregiversTable.minutes(row, "max_hours", Math::floor);
            caregiver.ifPresent(index -> {
                listed.computeIfAbsent(index, key -> new HashSet<>()).addAll(shifts);
                most.ifPresent(minutes -> limit(index, on, minutes));
            });
        }
        if (!hasPeriods && !listed.isEmpty() && listed.values().stream().allMatch(Set::isEmpty)) {
            findings.warn(table.name() + ": no shift is on a day that has visits. Is it the table of another week?");
        }
    }

    List<Shift> of(int caregiver, Row row) {
        List<Integer> on = row.read("days", days::all).orElse(days.everyDay());
        boolean hasHours = row.has("from") || row.has("to");
        List<Shift> usual = hasHours ? seams.joined(shifts(row, on)) : wholeDays(on);
        if (listed.containsKey(caregiver)) {
            return seams.joined(listed.get(caregiver));
        }
        if (listed.isEmpty() || hasHours || row.has("days")) {
            return usual;
        }
        String name = row.text("caregiver");
        // Whoever is in the rota being replanned has most likely had their shifts taken out.
        boolean isAway = caregivers.isExcused(name);
        row.warn(
                "caregiver",
                Text.quote(name)
                        + (isAway
                                ? " is in the old rota and has no shifts and no hours, and so is taken to be away. For someone who is free at all times, write daily under days."
                                : " has no shifts and no hours, and so is free at all times. Remove the row of someone who is away."));
        return isAway ? List.of() : usual;
    }

    Map<Integer, Integer> maxPaidByDay(int caregiver) {
        return maxPaid.getOrDefault(caregiver, Map.of());
    }

    /** Without a column day, a shift is on each day from its Start Date to its End Date, on which a night only ends. */
    private List<Integer> daysOfPeriod(Row row, Periods periods) {
        Optional<Integer> first = row.required("first_day", days::offset);
        boolean isNight = row.ifReadable("to", Times::clock).orElse(Times.DAY)
                <= row.ifReadable("from", Times::clock).orElse(0);
        int last = row.has("last_day") ? periods.of(row).last() - (isNight ? 1 : 0) : Integer.MIN_VALUE;
        return first.map(from -> days.everyDay().stream()
                        .filter(day -> day >= from && day <= Math.max(from, last))
                        .toList())
                .orElse(List.of());
    }

    private void limit(int caregiver, List<Integer> on, int minutes) {
        Map<Integer, Integer> byDay = maxPaid.computeIfAbsent(caregiver, key -> new HashMap<>());
        on.stream().filter(days::holds).forEach(day -> byDay.merge(day, minutes, Math::min));
    }

    /** A visit may run on into the next day, unless that is a day off. */
    private List<Shift> wholeDays(List<Integer> on) {
        return Caregiver.always(days.horizon()).stream()
                .filter(shift -> on.contains(shift.day()))
                .map(shift -> on.contains(shift.day() + 1)
                        ? shift
                        : new Shift(shift.day(), shift.from(), shift.from() + Times.DAY))
                .toList();
    }

    private List<Shift> shifts(Row row, List<Integer> on) {
        if (Marks.isOff(row.text("from"))) {
            return List.of();
        }
        int from = row.read("from", Times::clock).orElse(0);
        Optional<Integer> given = row.read("to", Times::clock);
        int clock = given.orElse(Times.DAY);
        if (given.isPresent() && clock == from) {
            row.warn(
                    "to",
                    "it is the same as from, which is read as a shift of 24 hours. For a day off, remove the row.");
        }
        int to = clock <= from ? clock + Times.DAY : clock;
        return on.stream()
                .map(day -> new Shift(day, day * Times.DAY + from, day * Times.DAY + to))
                .flatMap(shift -> seams.inPlan(shift).stream())
                .toList();
    }
}
