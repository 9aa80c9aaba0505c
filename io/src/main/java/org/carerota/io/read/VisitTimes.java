package org.carerota.io.read;

import java.util.Optional;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Row;
import org.carerota.io.table.Times;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/**
 * Reads when a visit is on its day: the starts that it allows and prefers, and its length.
 *
 * @param flex the minutes by which a fixed start may move either way
 */
record VisitTimes(PlanDays days, int longestOvernight, int flex) {
    /** A visit with its times filled in, and the starts that its row states. */
    record Timed(VisitBuilder visit, Window stated) {}

    static VisitTimes of(PlanDays days, Settings settings) {
        return new VisitTimes(
                days,
                (int) (settings.number("input.max_overnight_hours", 0, 24) * 60),
                settings.whole("input.flex_minutes", 0, Times.DAY / 4));
    }

    Timed read(Booking booking, int day) {
        int midnight = days.horizon().midnight(day);
        Row row = booking.saying("start", "earliest", "latest");
        Optional<Integer> start = row.read("start", Times::clock);
        Window window = window(row, start);
        Window stated = new Window(midnight + window.from(), midnight + window.to());
        int length = length(booking.saying("minutes", "end"), row.has("start"), start);
        if (start.isPresent()) {
            checkDate(row, "start", stated.from());
            checkDate(row, "end", stated.from() + length);
        }
        Window starts = stated;
        Window preferred = preferred(booking.saying("prefer_from", "prefer_to"), midnight, stated);
        if (flex > 0 && stated.from() == stated.to() && !booking.isPartOfStay()) {
            starts = new Window(Math.max(midnight, stated.from() - flex), stated.to() + flex);
            preferred = booking.has("prefer_from") || booking.has("prefer_to") ? preferred : stated;
        }
        return new Timed(
                Visit.named("").day(day).starts(starts).preferred(preferred).duration(length), stated);
    }

    /** A row's start or earliest on the clock, or 0. Nothing is reported: the row may not be planned at all. */
    static int roughStart(Row row) {
        return row.ifReadable("start", Times::clock)
                .or(() -> row.ifReadable("earliest", Times::clock))
                .orElse(0);
    }

    /** Likewise its length, from its end if it has one. */
    static int roughLength(Row row) {
        return row.ifReadable("end", Times::clock)
                .map(end -> Math.floorMod(end - roughStart(row), Times.DAY))
                .or(() -> row.ifReadable("minutes", text -> Times.wholeMinutes(text, 1, Horizon.NEVER)))
                .orElse(0);
    }

    /** A time on the clock is on a visit's own day, unless its window reaches past midnight and is nearer there. */
    static int near(Window starts, int midnight, int clock) {
        int sameDay = midnight + clock;
        boolean nextDay = starts.to() >= midnight + Times.DAY
                && starts.distanceTo(sameDay + Times.DAY) < starts.distanceTo(sameDay);
        return nextDay ? sameDay + Times.DAY : sameDay;
    }

    /** A time may come with its date, which must then agree. Spreadsheets give bare times a date in an earlier century. */
    private void checkDate(Row row, String column, int time) {
        Optional<String> named = Dates.dayIn(row.text(column));
        if (days.isDated() && named.isPresent()) {
            Optional<Integer> day = row.read(column, text -> days.offset(named.get()));
            if (day.isPresent() && day.get() != time / Times.DAY) {
                row.mistake(
                        column,
                        "its date does not agree with the visit's day. A visit lasts at most 24 hours; correct the date, or give only the time.");
            }
        }
    }

    private Window window(Row row, Optional<Integer> start) {
        Optional<Integer> earliest = row.read("earliest", Times::clock);
        Optional<Integer> latest = row.read("latest", Times::clock);
        if (!row.has("start") && !(row.has("earliest") && row.has("latest"))) {
            row.mistake(
                    row.has("earliest") ? "latest" : row.has("latest") ? "earliest" : "start",
                    "the cell is empty. Give a start, or both earliest and latest.");
        }
        if (earliest.isEmpty() || latest.isEmpty()) {
            return Window.at(start.orElse(0));
        }
        Window window = new Window(
                earliest.get(), earliest.get() + between(row, "earliest", earliest.get(), "latest", latest.get()));
        if (start.isPresent() && !window.contains(near(window, 0, start.get()))) {
            row.warn("start", Times.spell(start.get()) + " is outside earliest and latest. The start is what counts.");
        }
        return start.map(clock -> Window.at(near(window, 0, clock))).orElse(window);
    }

    private Window preferred(Row row, int midnight, Window starts) {
        Optional<Integer> from = row.read("prefer_from", Times::clock);
        Optional<Integer> to = row.read("prefer_to", Times::clock);
        int first = from.map(clock -> near(starts, midnight, clock)).orElse(0);
        if (from.isPresent() && to.isPresent()) {
            int last = first + between(row, "prefer_from", from.get(), "prefer_to", to.get());
            // Times around midnight may mean the night in which the visit's day begins.
            boolean nightBefore = to.get() < from.get() && starts.from() - (last - Times.DAY) < first - starts.to();
            return nightBefore ? new Window(Math.max(0, first - Times.DAY), last - Times.DAY) : new Window(first, last);
        }
        return new Window(
                first,
                to.map(clock -> near(starts, midnight, clock == 0 && starts.from() > midnight ? Times.DAY : clock))
                        .orElse(Horizon.NEVER));
    }

    private int length(Row row, boolean hasStart, Optional<Integer> start) {
        Optional<Integer> minutes = row.amount("minutes", text -> Times.wholeMinutes(text, 1, Times.DAY));
        Optional<Integer> end = row.read("end", Times::clock);
        if (!row.has("minutes") && !(hasStart && row.has("end"))) {
            row.mistake("minutes", "the visit has no length. Give its minutes, or both a start and an end.");
        }
        if (start.isEmpty() || end.isEmpty()) {
            return minutes.orElse(1);
        }
        if (minutes.isPresent()) {
            if ((start.get() + minutes.get() - end.get()) % Times.DAY != 0) {
                row.mistake(
                        "end",
                        "%s is not %d minutes after start %s. Correct one of them, or leave it empty."
                                .formatted(Times.spell(end.get()), minutes.get(), Times.spell(start.get())));
            }
            return minutes.get();
        }
        if (start.get() % Times.DAY == end.get() % Times.DAY && end.get() <= start.get()) {
            row.mistake(
                    "end",
                    "it is the same as start. A visit lasts at least a minute; for a whole day give 1440 minutes.");
            return 1;
        }
        return between(row, "start", start.get(), "end", end.get());
    }

    /** The minutes from one time to a later one, which may be after midnight. */
    private int between(Row row, String fromColumn, int from, String toColumn, int to) {
        int minutes = to >= from ? to - from : to + Times.DAY - from;
        if (to < from && minutes > longestOvernight) {
            row.mistake(
                    toColumn,
                    "%s is before %s %s. Are the two columns swapped? If it is on the next day, raise input.max_overnight_hours."
                            .formatted(Times.spell(to), fromColumn, Times.spell(from)));
        }
        return minutes;
    }
}
