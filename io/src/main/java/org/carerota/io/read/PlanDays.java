package org.carerota.io.read;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Text;
import org.carerota.io.table.Unreadable;
import org.carerota.model.problem.Horizon;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** The days of a plan, from the first visit's to the last's, and which of them a cell names. */
final class PlanDays {
    static final int MOST_DAYS = 35;

    private final Horizon horizon;
    private final Day first;
    private final DayOfWeek weekStart;
    private final Dates dates;
    private final Map<String, Day> known = new HashMap<>();

    PlanDays(Horizon horizon, Dates dates, DayOfWeek weekStart) {
        this.horizon = horizon;
        this.dates = dates;
        this.weekStart = weekStart;
        this.first = Dates.AUTO.day(horizon.dayNames().get(0));
    }

    static DayOfWeek weekStart(Settings settings) {
        String name = settings.text("input.week_starts");
        return Dates.weekday(name)
                .orElseThrow(
                        () -> new BadInput("The setting input.week_starts is %s, but must be a weekday, such as Mon."
                                .formatted(Text.quote(name))));
    }

    Horizon horizon() {
        return horizon;
    }

    Dates dates() {
        return dates;
    }

    boolean isDated() {
        return first.date().isPresent();
    }

    Day parse(String text) {
        return known.computeIfAbsent(text, dates::day);
    }

    /** Days from the plan's first to the one named, which may lie outside the plan. */
    int offset(String text) {
        Day day = parse(text);
        if (day.date().isPresent()) {
            return (int) ChronoUnit.DAYS.between(firstDate(text), day.date().get());
        }
        if (horizon.days() > 7) {
            throw new Unreadable(text, "is a weekday, and the plan has several weeks. Write a date.");
        }
        int ahead = daysFrom(first.weekday(), day.weekday());
        return ahead < horizon.days()
                ? ahead
                : daysFrom(weekStart, day.weekday()) - daysFrom(weekStart, first.weekday());
    }

    /**
     * The days that a list such as {@code Mon-Wed;Sat} names. A weekday stands for each such day of the plan. The day
     * before the plan is -1, since a night shift may reach in from there.
     */
    List<Integer> all(String text) {
        Set<Integer> days = new TreeSet<>();
        boolean isOneDay =
                known.containsKey(text) || !Dates.AUTO.readable(List.of(text)).isEmpty();
        for (String item : isOneDay ? List.of(text) : split(text)) {
            List<Optional<DayOfWeek>> ends =
                    Text.items(item, "-").stream().map(Dates::weekday).toList();
            if (ends.size() == 2 && ends.stream().allMatch(Optional::isPresent)) {
                addWeekdays(ends.get(0).orElseThrow(), ends.get(1).orElseThrow(), days);
            } else if (parse(item).date().isEmpty()) {
                addWeekdays(parse(item).weekday(), parse(item).weekday(), days);
            } else {
                days.add(offset(item));
            }
        }
        return days.stream().filter(day -> day >= -1 && day < horizon.days()).toList();
    }

    List<Integer> everyDay() {
        return IntStream.range(-1, horizon.days()).boxed().toList();
    }

    static int daysFrom(DayOfWeek from, DayOfWeek to) {
        return Math.floorMod(to.getValue() - from.getValue(), 7);
    }

    static List<String> split(String list) {
        String ranges = Text.key(list).replace((char) 0x2013, '-').replaceAll(" ?- ?| to ", "-");
        return Text.items(ranges, ranges.chars().anyMatch(Character::isDigit) ? ";," : ";,/| ");
    }

    private void addWeekdays(DayOfWeek from, DayOfWeek to, Set<Integer> days) {
        everyDay().stream()
                .filter(day -> daysFrom(from, first.weekday().plus(day)) <= daysFrom(from, to))
                .forEach(days::add);
    }

    private LocalDate firstDate(String text) {
        return first.date()
                .orElseThrow(() -> new Unreadable(
                        text,
                        "is a date, and the visits are on weekdays. Write a weekday here, or give the visits dates."));
    }
}
