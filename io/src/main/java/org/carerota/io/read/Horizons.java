package org.carerota.io.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Findings;
import org.carerota.model.problem.Horizon;
import org.carerota.model.settings.Settings;

/** Finds the days that a plan covers, and how its dates are written. */
final class Horizons {
    private static final List<String> WEEKDAYS = Horizon.ofWeekdays(7).dayNames();

    private Horizons() {}

    static PlanDays of(Tables tables, Settings settings, Findings findings) {
        Dates dates = order(tables, settings, findings);
        DayOfWeek weekStart = PlanDays.weekStart(settings);
        Map<String, Day> days = new TreeMap<>();
        for (String text : tables.visits().texts("day")) {
            dates.readable(List.of(text)).forEach(day -> days.put(text, day));
        }
        List<LocalDate> dated = datesOf(days.values());
        Horizon horizon = dated.isEmpty() ? ofWeekdays(days, weekStart) : ofDates(dated, weekStart);
        return new PlanDays(horizon, dates, weekStart);
    }

    private static Dates order(Tables tables, Settings settings, Findings findings) {
        Set<String> visitDays = tables.visits().texts("day");
        Set<String> all = new HashSet<>(visitDays);
        all.addAll(tables.shifts().texts("day"));
        all.addAll(tables.current().texts("day"));
        Dates dates = Dates.of(settings).settledBy(all);
        if (dates != Dates.AUTO) {
            return dates;
        }
        List<Dates> fitting = Stream.of(Dates.DAY_FIRST, Dates.MONTH_FIRST)
                .filter(order -> span(datesOf(order.readable(visitDays))) <= PlanDays.MOST_DAYS)
                .toList();
        if (fitting.size() != 1) {
            return Dates.AUTO;
        }
        findings.warn(
                "%s: dates are read %s, since the other way they span more than five weeks. Set input.date_order to be sure."
                        .formatted(tables.visits().name(), fitting.get(0).key()));
        return fitting.get(0);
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
        List<String> names = LongStream.range(0, span(kept))
                .mapToObj(day -> first.plusDays(day).toString())
                .toList();
        int before = names.size() <= 7 ? 0 : PlanDays.daysFrom(weekStart, first.getDayOfWeek());
        return new Horizon(names, before, first.toString(), 1);
    }

    private static Horizon ofWeekdays(Map<String, Day> spelled, DayOfWeek weekStart) {
        TreeMap<Integer, String> names = new TreeMap<>();
        spelled.forEach((text, day) -> names.putIfAbsent(PlanDays.daysFrom(weekStart, day.weekday()), text));
        IntStream days =
                names.isEmpty() ? IntStream.range(0, 7) : IntStream.rangeClosed(names.firstKey(), names.lastKey());
        return new Horizon(
                days.mapToObj(day -> names.getOrDefault(
                                day, WEEKDAYS.get(weekStart.plus(day).ordinal())))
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
