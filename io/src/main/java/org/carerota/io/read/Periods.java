package org.carerota.io.read;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Frequency;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Unreadable;
import org.carerota.io.table.Words;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** On which days a row holds, by its first_day, last_day and every_weeks. Days count from the plan's first. */
final class Periods {
    private static final String WEEK_A = "input.week_a";

    /** Systems fill an empty date with the first or the last that they can hold. */
    private static final Pattern OPEN = Pattern.compile(
            "\\W*|on-? ?going|open( ?-?ended)?|none|no end( date)?|n/?a|null|tb[acd]|indefinite(ly)?|current|present|unknown"
                    + "|(until )?further notice|ufn|permanent|never|0|.*\\b(0000|0001|1753|1899|1900|9999)\\b.*");

    /** A first day so far ahead is of the last century, with a year of two digits. */
    private static final int FURTHEST_AHEAD = 30 * 365;

    /** Both ends included. */
    record Period(int first, int last) {
        static final Period ALWAYS = new Period(Integer.MIN_VALUE, Integer.MAX_VALUE);

        boolean holds(int day) {
            return first <= day && day <= last;
        }
    }

    /** Weeks A, B and so on: a day of a week A, and how many there are. */
    private record Cycle(int dayOfWeekA, int weeks) {}

    private final PlanDays days;
    private final List<Row> recurring;
    private final Settings settings;
    private final Findings findings;
    private final Map<Row, Period> periods = new HashMap<>();
    private final Map<Row, Frequency> frequencies = new HashMap<>();
    private @Nullable Cycle cycle;

    /** @param recurring all rows that may name a week of the cycle */
    Periods(PlanDays days, List<Row> recurring, Settings settings, Findings findings) {
        this.days = days;
        this.recurring = recurring;
        this.settings = settings;
        this.findings = findings;
    }

    static boolean isOpen(String lastDay) {
        return OPEN.matcher(Text.key(lastDay)).matches();
    }

    static boolean recurs(Row row) {
        return row.has("every_weeks") && !quietFrequency(row).equals(Frequency.ONCE);
    }

    Period of(Row row) {
        return row.has("first_day") || row.has("last_day") ? periods.computeIfAbsent(row, this::read) : Period.ALWAYS;
    }

    /** @param begins the row whose first_day the weeks count from */
    boolean isDue(Row row, Row begins, int day) {
        if (!row.has("every_weeks")) {
            return true;
        }
        Frequency frequency = frequencies.computeIfAbsent(row, key -> frequency(row, begins));
        if (frequency.week() > 0) {
            Cycle all = cycle();
            int weeks = frequency.everyWeeks() > 1 ? Math.max(frequency.everyWeeks(), frequency.week()) : all.weeks();
            return Math.floorMod(week(day) - week(all.dayOfWeekA()), weeks) == frequency.week() - 1;
        }
        return frequency.everyWeeks() <= 1
                || Math.floorMod(Math.floorDiv(day - of(begins).first(), 7), frequency.everyWeeks()) == 0;
    }

    private Frequency frequency(Row row, Row begins) {
        // Under Frequency, a bare 3 may as well be three times a week.
        boolean countsWeeks = Words.of(row.heading("every_weeks")).fit("week*|every|interval");
        Frequency frequency = lenient(row, "every_weeks", text -> {
                    if (!countsWeeks && text.matches("[2-9]|\\d\\d")) {
                        throw new Unreadable(
                                text,
                                "could be weeks apart, or times in a week. Call the column every_weeks, or times.");
                    }
                    return Frequency.of(text);
                })
                .orElse(Frequency.WEEKLY);
        if (frequency.week() > 0 || frequency.everyWeeks() <= 1) {
            return frequency;
        }
        if (of(begins).first() == Period.ALWAYS.first()) {
            row.caution(
                    "every_weeks",
                    "%s is not obeyed, and the row holds every week: there is no date to count from. Give it a first_day, and say which week it is with --week DATE."
                            .formatted(Text.quote(row.text("every_weeks"))));
            return Frequency.WEEKLY;
        }
        // Which week it is depends on the very day, so both readings of 03/04/2020 will not do.
        return begins.read("first_day", days::parse).isPresent() ? frequency : Frequency.WEEKLY;
    }

    private Period read(Row row) {
        int first = day(row, "first_day").filter(day -> day < FURTHEST_AHEAD).orElse(Period.ALWAYS.first());
        int last = day(row, "last_day").orElse(Period.ALWAYS.last());
        if (last < first) {
            complain(
                    row,
                    "last_day",
                    "%s is before %s %s. Are the two swapped?"
                            .formatted(
                                    Text.quote(row.text("last_day")),
                                    row.heading("first_day"),
                                    Text.quote(row.text("first_day"))));
            return Period.ALWAYS;
        }
        return new Period(first, last);
    }

    private Optional<Integer> day(Row row, String column) {
        String text = row.text(column);
        if (isOpen(text)) {
            return Optional.empty();
        }
        List<Day> readable = days.dates().readable(List.of(text));
        if (readable.isEmpty()) {
            // Words may be a remark, but digits are a date that went wrong.
            return text.chars().anyMatch(Character::isLetter)
                    ? lenient(row, column, days::offset)
                    : row.read(column, days::offset);
        }
        if (readable.get(0).date().isPresent() && !days.isDated()) {
            findings.caution(
                    "%s: the column %s is not obeyed, since the visits are on weekdays. Say which week it is with --week DATE."
                            .formatted(row.file(), Text.quote(row.heading(column))));
            return Optional.empty();
        }
        // 03/04/2020 is long ago, whichever its month.
        List<Integer> readings = Stream.of(Dates.DAY_FIRST, Dates.MONTH_FIRST)
                .flatMap(order -> order.readable(List.of(text)).stream())
                .map(day -> days.offset(day, text))
                .toList();
        boolean isFarEitherWay = readings.stream().allMatch(day -> day < -1)
                || readings.stream().allMatch(day -> day > days.horizon().days());
        return days.dates() == Dates.AUTO && isFarEitherWay
                ? Optional.of(column.equals("first_day") ? Collections.min(readings) : Collections.max(readings))
                : row.read(column, days::offset);
    }

    private Cycle cycle() {
        if (cycle == null) {
            List<Row> named = recurring.stream()
                    .filter(row -> quietFrequency(row).week() > 0)
                    .toList();
            int weeks =
                    named.stream().mapToInt(row -> quietFrequency(row).week()).reduce(2, Math::max);
            cycle = new Cycle(settings.isSet(WEEK_A) ? statedWeekA() : guessedWeekA(named, weeks), weeks);
        }
        return cycle;
    }

    private int statedWeekA() {
        try {
            return days.offset(settings.text(WEEK_A));
        } catch (Unreadable complaint) {
            throw new BadInput("The setting " + WEEK_A + " must be a date in a week A, but " + complaint.getMessage());
        }
    }

    /** The earliest row of the earliest letter is taken to begin in its own week. */
    private int guessedWeekA(List<Row> named, int weeks) {
        int day = named.stream()
                .filter(row -> of(row).first() != Period.ALWAYS.first())
                .min(Comparator.<Row>comparingInt(row -> quietFrequency(row).week())
                        .thenComparingInt(row -> of(row).first()))
                .map(row -> of(row).first() - 7 * (quietFrequency(row).week() - 1))
                .orElse(0);
        int week = Math.floorMod(-week(day), weeks);
        findings.caution(
                "Rows for some weeks only: the plan is taken to begin in week %c, or week %d. To be sure, set %s to a date in any week A%s."
                        .formatted('A' + week, week + 1, WEEK_A, days.isDated() ? "" : ", and give --week DATE"));
        return day;
    }

    private int week(int day) {
        return Math.floorDiv(day - days.weekBegins(), 7);
    }

    private static Frequency quietFrequency(Row row) {
        return row.ifReadable("every_weeks", Frequency::of).orElse(Frequency.ONCE);
    }

    private static <T> Optional<T> lenient(Row row, String column, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(row.text(column)));
        } catch (Unreadable complaint) {
            complain(row, column, String.valueOf(complaint.getMessage()));
            return Optional.empty();
        }
    }

    /** A heading that was only guessed at is no reason to refuse the input. */
    private static void complain(Row row, String column, String message) {
        if (Layout.key(row.heading(column)).equals(column)) {
            row.mistake(column, message);
        } else {
            row.caution(column, message + " As it is, the cell is not obeyed.");
        }
    }
}
