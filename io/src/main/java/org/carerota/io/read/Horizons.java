package org.carerota.io.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Unreadable;
import org.carerota.model.problem.Horizon;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** Finds the days that a plan covers, and how its dates are written. */
final class Horizons {
    private Horizons() {}

    /** @param week the date that --week gives; without it, the plan runs from the first visit's day to the last's */
    static PlanDays of(List<Booking> bookings, Dates dates, Optional<String> week, Settings settings) {
        Set<String> cells =
                bookings.stream().map(booking -> booking.text("day")).collect(Collectors.toSet());
        DayOfWeek weekStart = PlanDays.weekStart(settings);
        int weeks = settings.whole("input.weeks", 1, PlanDays.MOST_DAYS / 7);
        if (week.isPresent()) {
            LocalDate first = firstDate(week.get(), dates);
            return new PlanDays(dated(first, 7L * weeks, 0), dates, first.getDayOfWeek());
        }
        if (weeks > 1) {
            throw new BadInput("The setting input.weeks needs --week DATE, the first day of the first week.");
        }
        Map<String, Day> days = new TreeMap<>();
        for (String item : items(cells.stream())) {
            List<Day> single = dates.readable(List.of(item));
            (single.isEmpty() ? range(item, dates) : single)
                    .forEach(day -> days.put(!single.isEmpty() && cells.contains(item) ? item : name(day), day));
        }
        List<LocalDate> dated = datesOf(days.values());
        Horizon horizon = dated.isEmpty() ? ofWeekdays(days, weekStart) : ofDates(dated, weekStart);
        return new PlanDays(horizon, dates, weekStart);
    }

    private static List<Day> range(String item, Dates dates) {
        try {
            return DayLists.parse(item, dates);
        } catch (Unreadable reportedWithItsRow) {
            return List.of();
        }
    }

    private static String name(Day day) {
        return day.date().map(LocalDate::toString).orElse(PlanDays.name(day.weekday()));
    }

    private static LocalDate firstDate(String week, Dates dates) {
        try {
            return dates.day(week)
                    .date()
                    .orElseThrow(
                            () -> new Unreadable(week, "is a weekday. Give the week's first date, as 2027-01-25."));
        } catch (Unreadable complaint) {
            throw new BadInput("--week: " + complaint.getMessage());
        }
    }

    private static Set<String> items(Stream<String> cells) {
        return cells.distinct().flatMap(cell -> DayLists.items(cell).stream()).collect(Collectors.toSet());
    }

    static Dates order(Tables tables, List<Booking> bookings, Settings settings, Findings findings) {
        Set<String> visitDays = items(bookings.stream().map(booking -> booking.text("day")));
        Set<String> all = items(Stream.of(
                        tables.visits().texts("day"),
                        tables.shifts().texts("day"),
                        tables.current().texts("day"),
                        tables.history().texts("day"),
                        tables.leave().texts("first_day"),
                        tables.leave().texts("last_day"),
                        tables.absences().texts("first_day"),
                        tables.absences().texts("last_day"))
                .flatMap(Set::stream));
        Dates dates = Dates.of(settings).settledBy(all);
        if (dates != Dates.AUTO) {
            return dates;
        }
        // Cancelled rows are of the same weeks, and may settle what the others leave open.
        List<Dates> withCancelled = fitting(items(tables.visits().texts("day").stream()));
        List<Dates> fitting = withCancelled.size() == 1 ? withCancelled : fitting(visitDays);
        if (fitting.size() != 1) {
            return Dates.AUTO.settledBy(
                    Stream.of(tables.visits(), tables.clients(), tables.caregivers(), tables.shifts())
                            .flatMap(table ->
                                    Stream.concat(table.texts("first_day").stream(), table.texts("last_day").stream()))
                            .toList());
        }
        findings.warn(
                "%s: dates are read %s, since the other way they span more than five weeks. Set input.date_order to be sure."
                        .formatted(tables.visits().name(), fitting.get(0).key()));
        return fitting.get(0);
    }

    private static List<Dates> fitting(Set<String> days) {
        return Stream.of(Dates.DAY_FIRST, Dates.MONTH_FIRST)
                .filter(order -> span(datesOf(order.readable(days))) <= PlanDays.MOST_DAYS)
                .toList();
    }

    /** Where the dates span too much, the plan is the weeks that hold most of them, so that the stray ones are blamed. */
    private static Horizon ofDates(List<LocalDate> sorted, DayOfWeek weekStart) {
        List<LocalDate> kept = List.of();
        for (int from = 0; from < sorted.size(); from++) {
            LocalDate end = sorted.get(from).plusDays(PlanDays.MOST_DAYS);
            List<LocalDate> within = sorted.subList(from, sorted.size()).stream()
                    .takeWhile(end::isAfter)
                    .toList();
            kept = within.size() > kept.size() ? within : kept;
        }
        LocalDate first = kept.get(0);
        return dated(first, span(kept), span(kept) <= 7 ? 0 : PlanDays.daysFrom(weekStart, first.getDayOfWeek()));
    }

    private static Horizon dated(LocalDate first, long days, int daysBeforeInWeek) {
        List<String> names = LongStream.range(0, days)
                .mapToObj(day -> first.plusDays(day).toString())
                .toList();
        return new Horizon(names, daysBeforeInWeek, first.toString(), 1);
    }

    private static Horizon ofWeekdays(Map<String, Day> spelled, DayOfWeek weekStart) {
        TreeMap<Integer, String> names = new TreeMap<>();
        spelled.forEach((text, day) -> names.putIfAbsent(PlanDays.daysFrom(weekStart, day.weekday()), text));
        IntStream days =
                names.isEmpty() ? IntStream.range(0, 7) : IntStream.rangeClosed(names.firstKey(), names.lastKey());
        return new Horizon(
                days.mapToObj(day -> names.getOrDefault(day, PlanDays.name(weekStart.plus(day))))
                        .toList(),
                0,
                "",
                1);
    }

    private static List<LocalDate> datesOf(Collection<Day> days) {
        return days.stream()
                .flatMap(day -> day.date().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static long span(List<LocalDate> sorted) {
        return sorted.isEmpty() ? 0 : ChronoUnit.DAYS.between(sorted.get(0), sorted.get(sorted.size() - 1)) + 1;
    }
}
