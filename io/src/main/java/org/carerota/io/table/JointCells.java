package org.carerota.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Splits the cells that hold two of our columns: a day with a time, or a start with an end. */
final class JointCells {
    private static final List<Pair> DAYS_AND_TIMES =
            List.of(new Pair("day", "start"), new Pair("day", "earliest"), new Pair("day", "from"));

    /** Only where a row is one spell away. A caregiver's first day says nothing of their hours. */
    private static final List<Pair> ENDS_OF_A_SPELL =
            List.of(new Pair("first_day", "from"), new Pair("last_day", "to"));

    private static final List<Pair> RANGES = List.of(
            new Pair("start", "end"),
            new Pair("earliest", "latest"),
            new Pair("prefer_from", "prefer_to"),
            new Pair("from", "to"));

    private record Pair(String first, String second) {}

    private JointCells() {}

    static void splitDays(DraftTable draft) {
        for (Pair pair : draft.layout().columns().contains("day")
                        || draft.layout().columns().contains("days")
                ? DAYS_AND_TIMES
                : ENDS_OF_A_SPELL) {
            String day = pair.first();
            String time = pair.second();
            if (draft.lacks(day) && draft.has(time)) {
                split(draft, time, pair);
            } else if (draft.has(day)
                    && draft.lacks(time)
                    && !draft.has("earliest")
                    && !draft.has("start")
                    && hasTimes(draft, day)) {
                split(draft, day, pair);
            }
        }
    }

    /** Where nothing else says the day, Start Date does. It and End Date may hold the times too. */
    static void takeStartDates(DraftTable draft) {
        if (!draft.layout().table().equals("visits")) {
            return;
        }
        if (draft.lacks("day") && draft.has("first_day")) {
            draft.derive("day", row -> row.with("day", row.text("first_day"), row.heading("first_day")));
            splitDays(draft);
        }
        if (draft.lacks("end") && draft.lacks("minutes") && hasTimes(draft, "last_day")) {
            split(draft, "last_day", new Pair("last_day", "end"));
        }
    }

    static void splitRanges(DraftTable draft) {
        for (Pair pair : RANGES) {
            if (!draft.has(pair.first()) || !draft.layout().columns().contains(pair.first())) {
                continue;
            }
            Set<String> ranges = draft.texts(pair.first())
                    .filter(text -> TimeRange.isOne(timeIn(text)))
                    .collect(Collectors.toSet());
            refuseLists(draft, pair);
            if (!ranges.isEmpty()) {
                draft.derive(
                        pair.second(), row -> ranges.contains(row.text(pair.first())) ? splitRange(row, pair) : row);
            }
        }
    }

    private static void refuseLists(DraftTable draft, Pair pair) {
        Set<String> lists =
                draft.texts(pair.first()).filter(TimeRange::isSeveral).collect(Collectors.toSet());
        if (!lists.isEmpty()) {
            draft.derive(pair.second(), row -> {
                if (!lists.contains(row.text(pair.first()))) {
                    return row;
                }
                row.mistake(
                        pair.first(),
                        Text.quote(row.text(pair.first()))
                                + " holds several stretches of time, and a row has one. Keep the one that suits; if all are meant, give each a row.");
                return row.with(pair.first(), "00:00").with(pair.second(), "00:01");
            });
        }
    }

    private static Row splitRange(Row row, Pair pair) {
        String text = row.text(pair.first());
        // After a mistake any range will do, since nothing is planned.
        TimeRange range =
                row.read(pair.first(), cell -> TimeRange.of(timeIn(cell), 0)).orElse(new TimeRange(0, 1));
        String day = Dates.dayIn(text).map(found -> found + " ").orElse("");
        if (row.read(pair.second(), Times::clock)
                .filter(end -> end % Times.DAY != range.to() % Times.DAY)
                .isPresent()) {
            row.mistake(
                    pair.second(),
                    "it does not agree with " + Text.quote(text) + ". Correct one of them, or leave it empty.");
        }
        return row.with(pair.first(), day + Times.spell(range.from()))
                .with(pair.second(), Times.spell(range.to()), row.heading(pair.first()));
    }

    private static void split(DraftTable draft, String source, Pair pair) {
        Map<String, DayAndTime> parts = new HashMap<>();
        draft.texts(source)
                .forEach(text -> DayAndTime.of(text)
                        .filter(DayAndTime::hasRealDay)
                        .or(() -> Optional.of(new DayAndTime(text, "")).filter(alone -> isDay(text)))
                        .ifPresent(both -> parts.put(text, both)));
        if (parts.isEmpty()) {
            return;
        }
        draft.derive(source.equals(pair.first()) ? pair.second() : pair.first(), row -> {
            DayAndTime both = parts.get(row.text(source));
            String heading = row.heading(source);
            if (both == null) {
                return row;
            }
            // Leave until a date at 00:00 is a spreadsheet's way to write the date alone.
            String time = pair.second().equals("to") && isMidnight(both.time()) ? "" : both.time();
            return row.with(pair.first(), both.day(), heading).with(pair.second(), time, heading);
        });
    }

    /** Dates that are all at midnight are only dates. */
    private static boolean hasTimes(DraftTable draft, String column) {
        return draft.texts(column)
                .flatMap(text -> DayAndTime.of(text).stream())
                .anyMatch(both -> !isMidnight(both.time()));
    }

    private static boolean isMidnight(String time) {
        return time.matches("0?0:00(:00(\\.0+)?)?|12:00(:00)? ?am");
    }

    private static boolean isDay(String text) {
        return !text.contains(":") && !Dates.AUTO.readable(List.of(text)).isEmpty();
    }

    private static String timeIn(String text) {
        return DayAndTime.of(text).map(DayAndTime::time).orElse(text);
    }
}
