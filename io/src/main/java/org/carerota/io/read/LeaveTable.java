package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Leave;

/** When caregivers are away. Rows of other weeks are passed over, so that one table can serve all year. */
final class LeaveTable {
    /** A last day that never comes. */
    static final String OPEN_END = "ongoing";

    private static final int MOST_HOURS = 10_000;

    private final PlanDays days;
    private final Map<Integer, Set<Leave>> byCaregiver = new HashMap<>();

    LeaveTable(Table table, Ids caregivers, PlanDays days) {
        this.days = days;
        for (Row row : table.rows()) {
            List<Leave> leave = spells(row, days).stream().flatMap(this::inPlan).toList();
            if (row.require("caregiver") && !leave.isEmpty()) {
                caregivers
                        .required(row, "caregiver")
                        .ifPresent(index -> byCaregiver
                                .computeIfAbsent(index, key -> new HashSet<>())
                                .addAll(leave));
            }
        }
    }

    List<Leave> of(int caregiver) {
        return byCaregiver.getOrDefault(caregiver, Set.of()).stream()
                .sorted(Comparator.comparingInt(Leave::from)
                        .thenComparingInt(Leave::to)
                        .thenComparingInt(Leave::credit))
                .toList();
    }

    /** The times away that a row gives, of a caregiver or of a client. */
    static List<Leave> spells(Row row, PlanDays days) {
        List<Integer> firstDays = row.required(
                        "first_day",
                        text -> days.parseList(text).stream()
                                .map(day -> days.offset(day, text))
                                .toList())
                .orElse(List.of());
        boolean isOpen = Text.key(row.text("last_day")).equals(OPEN_END);
        // Well past the plan, and yet an end: leave without one is that of someone who has left.
        Optional<Integer> lastDay = isOpen
                ? Optional.of(firstDays.stream().reduce(0, Math::max) + 2 * PlanDays.MOST_DAYS)
                : row.read("last_day", text -> days.offset(days.parse(text), text));
        int from = clock(row, "from", "first_day").orElse(0);
        int to = clock(row, "to", "last_day").filter(time -> time > 0).orElse(Times.DAY);
        int credit = row.read("hours", text -> (int) Math.rint(Times.hours(text, MOST_HOURS)))
                .orElse(0);
        if (firstDays.isEmpty() || !isInOrder(row, firstDays, lastDay.orElse(firstDays.get(0)), to - from)) {
            return List.of();
        }
        // As in the other tables, a weekday stands for that day of each week.
        int weeks = days.parseList(row.text("first_day")).get(0).date().isEmpty()
                        && !isOpen
                        && (lastDay.isEmpty()
                                || days.parse(row.text("last_day")).date().isEmpty())
                ? days.horizon().weeks()
                : 1;
        List<Leave> leave = new ArrayList<>();
        for (int week = 0; week < weeks; week++) {
            for (int first : firstDays) {
                leave.add(new Leave(
                        time(7 * week + first, from),
                        time(7 * week + lastDay.orElse(first), to),
                        credit / firstDays.size()));
            }
        }
        return leave;
    }

    private static int time(int day, int clock) {
        return (int) Math.max(-Horizon.NEVER, Math.min(Horizon.NEVER, (long) day * Times.DAY + clock));
    }

    private static boolean isInOrder(Row row, List<Integer> firstDays, int lastDay, int minutes) {
        if (firstDays.size() > 1 && row.has("last_day")) {
            row.mistake("last_day", "first_day lists several days. Give one first day, or leave last_day empty.");
        } else if (lastDay < firstDays.get(0)) {
            row.mistake(
                    "last_day",
                    "%s is before first_day %s. Are the two swapped? For leave that runs into another week, give dates."
                            .formatted(Text.quote(row.text("last_day")), Text.quote(row.text("first_day"))));
        } else if (lastDay == firstDays.get(0) && minutes <= 0) {
            row.mistake("to", "it is not after from. For leave over a night, give the next day as last_day.");
        } else {
            return true;
        }
        return false;
    }

    /** A time from its own column, or else from a cell that holds a date and a time. */
    private static Optional<Integer> clock(Row row, String column, String dayColumn) {
        return row.has(column) || Dates.dayIn(row.text(dayColumn)).isEmpty()
                ? row.read(column, Times::clock)
                : row.read(dayColumn, Times::clock);
    }

    /** Leave that reaches into other weeks leaves them their share of its hours. */
    private Stream<Leave> inPlan(Leave leave) {
        long begins = (long) days.weekBegins() * Times.DAY;
        long ends = begins + 7L * Times.DAY * days.horizon().weeks();
        if (leave.to() <= begins || leave.from() >= ends + Times.DAY) {
            return Stream.empty();
        }
        long inside = Math.max(0, Math.min(ends, leave.to()) - Math.max(begins, leave.from()));
        return Stream.of(
                new Leave(leave.from(), leave.to(), (int) (leave.credit() * inside / (leave.to() - leave.from()))));
    }
}
