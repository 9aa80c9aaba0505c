package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Shift;

/** When caregivers can work: their rows of the table of shifts, or else the hours in their own row. */
final class ShiftsTable {
    private final PlanDays days;
    private final Map<Integer, Set<Shift>> listed = new HashMap<>();

    ShiftsTable(Table table, Ids caregivers, PlanDays days, Findings findings) {
        this.days = days;
        Map<String, List<Integer>> named = new HashMap<>();
        for (Row row : table.rows()) {
            Optional<Integer> caregiver = caregivers.required(row, "caregiver");
            List<Integer> on = row.required("day", text -> named.computeIfAbsent(text, days::all))
                    .orElse(List.of());
            row.require("from");
            row.require("to");
            List<Shift> shifts = shifts(row, on);
            caregiver.ifPresent(index ->
                    listed.computeIfAbsent(index, key -> new HashSet<>()).addAll(shifts));
        }
        if (!listed.isEmpty() && listed.values().stream().allMatch(Set::isEmpty)) {
            findings.warn(table.name() + ": no shift is on a day that has visits. Is it the table of another week?");
        }
    }

    List<Shift> of(int caregiver, Row row) {
        List<Integer> on = row.read("days", days::all).orElse(days.everyDay());
        List<Shift> usual = row.has("from") || row.has("to")
                ? shifts(row, on)
                : Caregiver.always(days.horizon()).stream()
                        .filter(shift -> on.contains(shift.day()))
                        .toList();
        if (!listed.isEmpty()
                && !listed.containsKey(caregiver)
                && !row.has("from")
                && !row.has("to")
                && !row.has("days")) {
            row.warn(
                    "caregiver",
                    Text.quote(row.text("caregiver"))
                            + " has no shifts and no hours, and so is free at all times. Remove the row of someone who is away.");
        }
        return listed.containsKey(caregiver) ? List.copyOf(listed.get(caregiver)) : usual;
    }

    private List<Shift> shifts(Row row, List<Integer> on) {
        int from = row.read("from", Times::clock).orElse(0);
        Optional<Integer> given = row.read("to", Times::clock);
        int clock = given.orElse(Times.DAY);
        if (given.isPresent() && clock == from) {
            row.warn(
                    "to",
                    "it is the same as from, which is read as a shift of 24 hours. For a day off, remove the row.");
        }
        int to = clock <= from ? clock + Times.DAY : clock;
        List<Shift> shifts = new ArrayList<>();
        for (int day : on) {
            int midnight = days.horizon().midnight(day);
            // Of a night shift that begins the day before the plan, the part after midnight remains.
            if (midnight + to > 0) {
                shifts.add(new Shift(Math.max(0, day), Math.max(0, midnight + from), midnight + to));
            }
        }
        return shifts;
    }
}
