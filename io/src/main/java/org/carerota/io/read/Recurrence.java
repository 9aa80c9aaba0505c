package org.carerota.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.carerota.io.table.Day;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Unreadable;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Horizon;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/**
 * Reads on which days a row of the visits asks for a visit, and how many of them it wants.
 *
 * @param isWeekGiven whether --week says which days are planned; dates outside them are then passed over
 */
record Recurrence(PlanDays days, boolean isWeekGiven) {
    /**
     * One day of a row.
     *
     * @param name the day as the visit's id spells it
     * @param recurs whether the row has other days, in this plan or outside it
     */
    record Occurrence(int day, String name, boolean recurs) {}

    /** In order of their days, also those outside the plan. A row that cannot be read has one, on the first day. */
    List<Occurrence> of(Booking booking) {
        return booking.saying("day").required("day", this::parse).orElse(List.of(new Occurrence(0, "", false)));
    }

    /** For a row that is not planned, whose mistakes do not matter. */
    List<Occurrence> ifReadable(Booking booking) {
        try {
            return parse(booking.text("day"));
        } catch (Unreadable ofNoAccount) {
            return List.of();
        }
    }

    /** Refuses more visits than the limit before any is built: a small file can ask for millions. */
    void refuseTooMany(List<Booking> bookings, String table, Settings settings) {
        int most = settings.whole("input.max_visits", 1, Integer.MAX_VALUE);
        Map<String, Long> byCell = new HashMap<>();
        long asked = 0;
        for (Booking booking : bookings) {
            asked += byCell.computeIfAbsent(
                    booking.text("day"),
                    cell -> ifReadable(booking).stream()
                            .filter(occurrence -> days.holds(occurrence.day()))
                            .count());
        }
        if (asked > most) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "%s: its rows make %,d visits, and the limit is %,d. Plan fewer weeks, or each branch by itself, or raise input.max_visits.",
                    table,
                    asked,
                    most));
        }
    }

    boolean namesDates(Booking booking) {
        return !ifReadable(booking).isEmpty()
                && days.parseList(booking.text("day")).get(0).date().isPresent();
    }

    /** The choice among a row's days in one week, unless all of them are wanted. */
    Optional<DayChoice> choice(Booking booking, List<Integer> inWeek, int id) {
        Optional<Integer> times = booking.read("times", text -> Numbers.whole(text, 1, PlanDays.MOST_DAYS));
        int apart = minDaysApart(booking);
        int listed = of(booking).size();
        if (times.isPresent() && times.get() > listed) {
            booking.saying("times")
                    .mistake(
                            "times",
                            "%d is more than the %d of its days. List more days; for two visits in a day, write two rows."
                                    .formatted(times.get(), listed));
        }
        int wanted = Math.min(times.orElse(listed), inWeek.size());
        int fitting = fitting(inWeek, apart);
        if (fitting < wanted) {
            booking.saying("min_days_apart")
                    .warn(
                            "min_days_apart",
                            "only %d of the listed days can be so far apart, and %d are wanted. The rest will be unassigned."
                                    .formatted(fitting, wanted));
        }
        return Optional.of(new DayChoice(id, wanted, Math.max(1, apart)))
                .filter(choice -> Math.min(wanted, fitting) < inWeek.size());
    }

    static int minDaysApart(Booking booking) {
        return booking.read("min_days_apart", text -> Numbers.whole(text, 0, PlanDays.MOST_DAYS))
                .orElse(1);
    }

    /** How many of some sorted days can be so far apart. */
    private static int fitting(List<Integer> sorted, int apart) {
        int count = 0;
        int next = 0;
        for (int day : sorted) {
            if (day >= next) {
                count++;
                next = day + apart;
            }
        }
        return count;
    }

    private List<Occurrence> parse(String text) {
        Horizon horizon = days.horizon();
        Map<Integer, String> names = new TreeMap<>();
        for (Day listed : days.parseList(text)) {
            if (!isWeekGiven && days.isDated() && listed.date().isEmpty()) {
                throw new Unreadable(
                        text,
                        "is a weekday, and other visits have dates. Give them all dates, or say which week it is with --week DATE.");
            }
            int day = days.offset(listed, text);
            if (!isWeekGiven && !days.holds(day)) {
                throw new Unreadable(
                        text,
                        "is not within five weeks of the other visits, which begin on %s. Correct it, or plan it separately."
                                .formatted(horizon.firstDate()));
            }
            if (listed.date().isPresent()) {
                names.put(day, listed.date().get().toString());
            } else if (horizon.days() <= 7) {
                names.put(day, PlanDays.name(listed.weekday()));
            } else {
                IntStream.iterate(day, days::holds, earlier -> earlier + 7)
                        .forEach(each -> names.put(each, horizon.dayNames().get(each)));
            }
        }
        return names.entrySet().stream()
                .map(day -> new Occurrence(day.getKey(), day.getValue(), names.size() > 1))
                .toList();
    }
}
