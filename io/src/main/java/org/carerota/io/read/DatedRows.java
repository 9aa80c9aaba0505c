package org.carerota.io.read;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Day;
import org.carerota.io.table.Frequency;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Words;
import org.carerota.model.problem.Horizon;

/**
 * Works out what Start Date and End Date mean beside a date: the day on which the visit ends, the period of a package, or
 * that of a series. Afterwards first_day and last_day are always a period.
 */
final class DatedRows {
    private static final int LONGEST_STAY = 14;
    private static final String OF_PACKAGE =
            "package|contract|care|plan|auth*|valid|effective|expir*|until|series|recur*|repeat*";

    private final Dates dates;
    private final Map<String, Optional<Day>> known = new HashMap<>();

    private DatedRows(Dates dates) {
        this.dates = dates;
    }

    /** @param isWeekGiven whether --week says which days are planned */
    static List<Booking> settle(List<Booking> bookings, Dates dates, boolean isWeekGiven) {
        if (bookings.stream()
                .map(Booking::row)
                .noneMatch(row -> row.has("first_day")
                        || row.has("last_day")
                        || dateOfEnd(row).isPresent())) {
            return bookings;
        }
        DatedRows reader = new DatedRows(dates);
        List<Booking> dated = bookings.stream().allMatch(booking -> reader.namesItsOwnDate(booking.row()))
                ? bookings.stream()
                        .map(booking -> edited(booking, row -> row.with("day", row.text("first_day"))))
                        .toList()
                : reader.withSeries(bookings, isWeekGiven);
        boolean arePeriods = reader.arePeriods(dated);
        return dated.stream()
                .flatMap(booking -> reader.toItsEnd(booking, arePeriods).stream())
                .toList();
    }

    private static Optional<String> dateOfEnd(Row row) {
        return row.text("end").length() > "12:00:00 PM".length() ? Dates.dayIn(row.text("end")) : Optional.empty();
    }

    /** Rows that repeat each other week by week are the visits of a series, which a system has listed already. */
    private List<Booking> withSeries(List<Booking> bookings, boolean isWeekGiven) {
        List<Booking> series =
                bookings.stream().map(booking -> asSeries(booking, isWeekGiven)).toList();
        Set<List<String>> seen = new HashSet<>();
        boolean areListed = IntStream.range(0, series.size())
                .filter(at -> !series.get(at).equals(bookings.get(at)))
                .mapToObj(at -> series.get(at).row())
                .filter(row -> row.ifReadable("every_weeks", Frequency::of).equals(Optional.of(Frequency.WEEKLY)))
                .anyMatch(row -> !seen.add(List.of(
                        Text.key(row.text("client")), row.text("day"), row.text("start"), row.text("last_day"))));
        return areListed ? bookings : series;
    }

    /** A weekday beside a period of that one day, or of its night. */
    private boolean namesItsOwnDate(Row row) {
        Optional<LocalDate> first = date(row, "first_day");
        return first.isPresent()
                && day(row.text("day")).equals(Optional.of(Day.of(first.get().getDayOfWeek())))
                && date(row, "last_day")
                        .filter(last -> !last.isAfter(first.get().plusDays(1)))
                        .isPresent();
    }

    /** "Start Date, Weekly, End Date" with no other day is a visit on that weekday for as long. */
    private Booking asSeries(Booking booking, boolean isWeekGiven) {
        Row row = booking.row();
        Optional<LocalDate> first = date(row, "first_day");
        Optional<LocalDate> last = date(row, "last_day");
        if (first.isEmpty() || !row.heading("day").equals(row.heading("first_day")) || !Periods.recurs(row)) {
            return booking;
        }
        boolean goesOn = last.map(date -> date.isAfter(first.get().plusDays(1))).orElse(isWeekGiven);
        String days = Words.of(row.text("every_weeks")).list().stream()
                .filter(word -> word.matches("daily|day|everyday|weekdays?|weekends?"))
                .map(word -> word.equals("day") ? "daily" : word)
                .findFirst()
                .orElse(PlanDays.name(first.get().getDayOfWeek()));
        return goesOn ? edited(booking, each -> each.with("day", days)) : booking;
    }

    /** They are if a row began before its day, or if a client's calls on several days all end on one. */
    private boolean arePeriods(List<Booking> bookings) {
        Map<List<Object>, LocalDate> dayByClientAndEnd = new HashMap<>();
        for (Booking booking : bookings) {
            Row row = booking.row();
            Optional<LocalDate> day = date(row, "day");
            if (day.isEmpty()) {
                continue;
            }
            Optional<LocalDate> other = date(row, "last_day")
                    .filter(last -> last.isAfter(day.get()))
                    .map(last -> dayByClientAndEnd.putIfAbsent(List.of(Text.key(row.text("client")), last), day.get()));
            if (Words.of(row.heading("last_day")).fit(OF_PACKAGE)
                    || date(row, "first_day")
                            .filter(first -> !first.equals(day.get()))
                            .isPresent()
                    || other.filter(earlier -> !earlier.equals(day.get())).isPresent()) {
                return true;
            }
        }
        return false;
    }

    private List<Booking> toItsEnd(Booking booking, boolean arePeriods) {
        Row row = booking.row();
        Optional<LocalDate> day = date(row, "day");
        if (day.isEmpty()) {
            return List.of(booking);
        }
        Booking plain = arePeriods
                ? booking
                : edited(booking, each -> each.with("first_day", "").with("last_day", ""));
        String column = arePeriods || Periods.isOpen(row.text("last_day")) ? "end" : "last_day";
        long nights = (column.equals("end") ? dateOfEnd(row).flatMap(this::day) : row.read(column, dates::day))
                .map(last -> last.date()
                        .map(date -> ChronoUnit.DAYS.between(day.get(), date))
                        .orElseGet(() -> (long) PlanDays.daysFrom(day.get().getDayOfWeek(), last.weekday())))
                .orElse(0L);
        if (nights == 0) {
            return List.of(plain);
        }
        int start = VisitTimes.roughStart(row);
        int stated = VisitTimes.roughLength(row);
        long length =
                row.has("end") && row.has("start") ? nights * Times.DAY + (start + stated) % Times.DAY - start : stated;
        if (length <= 0
                || nights < 0
                || nights > LONGEST_STAY
                || (start + length) / Times.DAY != nights
                || (row.has("minutes")
                        && row.ifReadable("minutes", text -> Times.minutes(text, 1, Horizon.NEVER))
                                        .orElse(0.0)
                                != length)) {
            row.mistake(
                    column,
                    "%s is read as when the visit ends, and does not fit its day, times and length, or is over %d days later. Correct it; the end of a package goes in the table clients."
                            .formatted(Text.quote(row.text(column)), LONGEST_STAY));
            return List.of(plain);
        }
        List<Booking> parts = inDays(plain, day.get(), (int) length);
        if (parts.size() > 1) {
            row.warn(
                    column,
                    "this stay of %s hours is planned whole, as %d visits of up to a day with no gap between them."
                            .formatted(Times.spell(length).replace(":00", ""), parts.size()));
        }
        return parts;
    }

    /** No visit is longer than a day, so a longer stay is one visit after another. */
    private static List<Booking> inDays(Booking booking, LocalDate first, int length) {
        List<Booking> parts = new ArrayList<>();
        for (int part = 0; part * Times.DAY < length; part++) {
            String day = first.plusDays(part).toString();
            String minutes = String.valueOf(Math.min(Times.DAY, length - part * Times.DAY));
            String suffix = part == 0 ? "" : "-day" + (part + 1);
            List<Row> rows = booking.rows().stream()
                    .map(row -> row.with("day", day)
                            .with("start", row.has("start") ? Times.spell(VisitTimes.roughStart(row)) : "")
                            .with("minutes", minutes)
                            .with("end", "")
                            .with("visit", row.has("visit") ? row.text("visit") + suffix : ""))
                    .toList();
            parts.add(new Booking(rows, booking.client(), length > Times.DAY));
        }
        return parts;
    }

    private static Booking edited(Booking booking, UnaryOperator<Row> edit) {
        return new Booking(booking.rows().stream().map(edit).toList(), booking.client(), false);
    }

    private Optional<LocalDate> date(Row row, String column) {
        return day(row.text(column)).flatMap(Day::date);
    }

    private Optional<Day> day(String text) {
        return known.computeIfAbsent(
                text, key -> dates.readable(List.of(key)).stream().findFirst());
    }
}
