package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Moves the times and dates in a cell, and spells them as the cell did. */
@API(status = INTERNAL)
public final class Respelling {
    private static final int HALF_DAY = Times.DAY / 2;
    private static final Pattern TIME = Pattern.compile(
            "(?:12 ?)?(?:noon|midday|midnight)|(?<hour>\\d\\d?)(?:(?<mark>[:.,h]?)(?<minute>\\d\\d)"
                    + "(?<seconds>[:.]\\d\\d(?:[.,]\\d+)?)?)?(?:(?<space> ?)(?<half>[ap]))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TIMESTAMP = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)([T ])(\\d\\d:\\d\\d)((?::\\d\\d\\S*)? ?(?:Z|UTC|[+-]\\d\\d:?\\d\\d)?)");
    private static final Pattern PART_OF_A_DATE = Pattern.compile("\\d+|\\p{L}+");

    private final Dates dates;
    private final boolean padsHours;

    /** Takes all the times of a file, since 10:00 does not show whether an hour earlier is 9:00 or 09:00 */
    public Respelling(Dates dates, Collection<String> cells) {
        this.dates = dates;
        List<String> times = cells.stream()
                .map(cell -> cell.substring(whereTimeBegins(cell)))
                .toList();
        this.padsHours = times.stream().anyMatch(time -> time.startsWith("0"))
                || times.stream().allMatch(time -> time.matches("\\d\\d[^aApP]*"));
    }

    /** Moves each time on the clock that the cell holds by its number of minutes. */
    public String times(String cell, Map<Integer, Integer> moves) {
        Matcher stamp = TIMESTAMP.matcher(cell);
        if (moves.size() == 1 && stamp.matches()) {
            // Its clock may be another zone's, and so is moved as it stands.
            String moved = LocalDateTime.parse(stamp.group(1) + "T" + stamp.group(3))
                    .plusMinutes(moves.values().iterator().next())
                    .toString();
            return moved.replace("T", stamp.group(2)) + stamp.group(4);
        }
        int split = whereTimeBegins(cell);
        StringBuilder moved = new StringBuilder();
        List<Integer> times = new ArrayList<>();
        Matcher time = TIME.matcher(cell.substring(split));
        while (time.find()) {
            int clock = meant(time, moves.keySet());
            int by = moves.getOrDefault(clock, 0);
            times.add(clock + by);
            time.appendReplacement(moved, by == 0 ? time.group() : spell(time, Math.floorMod(clock + by, Times.DAY)));
        }
        int days = times.isEmpty() ? 0 : Math.floorDiv(times.get(0), Times.DAY);
        return day(cell.substring(0, split), days) + time.appendTail(moved);
    }

    /** A day so many days later. What is no single day stays as it is. */
    public String day(String cell, int days) {
        if (days == 0) {
            return cell;
        }
        String bare = cell.replaceFirst("(?i)(?:,? (?:at |@ ?|- )?|(?<=\\d)t)$", "");
        Optional<Day> day = dates.readable(List.of(bare)).stream().findFirst();
        if (day.isEmpty()) {
            return cell;
        }
        LocalDate date = day.get().date().orElse(LocalDate.EPOCH.with(day.get().weekday()));
        LocalDate later = date.plusDays(days);
        boolean monthFirst = dates == Dates.MONTH_FIRST || bare.matches("\\D*\\d{4}.*");
        List<String> fields = new ArrayList<>(List.of(
                "yyyyMMdd",
                "yyyy",
                monthFirst ? "MM M" : "dd d",
                monthFirst ? "dd d" : "MM M",
                "yy",
                "MMM MMMM",
                "EEE EEEE"));
        String moved = PART_OF_A_DATE.matcher(bare).replaceAll(part -> field(part, fields, date, later));
        boolean readsBack = dates.readable(List.of(moved)).stream()
                .anyMatch(read -> read.weekday() == later.getDayOfWeek()
                        && read.date().orElse(later).equals(later));
        return (readsBack ? moved : day.get().date().isPresent() ? later.toString() : DayNames.of(later.getDayOfWeek()))
                + cell.substring(bare.length());
    }

    /** Takes the first of the fields that spells this part of the old date. */
    private static String field(MatchResult part, List<String> fields, LocalDate date, LocalDate later) {
        for (String field : List.copyOf(fields)) {
            for (String pattern : Text.items(field, " ")) {
                DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
                if (format.format(date).equalsIgnoreCase(part.group())) {
                    fields.remove(field);
                    return format.format(later);
                }
            }
        }
        return part.group();
    }

    private static int whereTimeBegins(String cell) {
        return DayAndTime.of(cell)
                .map(both -> Math.max(0, cell.toLowerCase(Locale.ROOT).lastIndexOf(both.time())))
                .orElse(0);
    }

    /** In "1-2pm", the first time is in the afternoon too. */
    private static int meant(Matcher time, Collection<Integer> known) {
        int face = Times.clock(
                        time.group().matches("\\d+") && time.group("minute") == null
                                ? time.group() + ":00"
                                : time.group())
                % Times.DAY;
        return known.contains(face) ? face : (face + HALF_DAY) % Times.DAY;
    }

    private String spell(Matcher old, int clock) {
        if (old.group("hour") == null) {
            return Times.spell(clock);
        }
        String half = old.group("half");
        String mark = Optional.ofNullable(old.group("mark")).orElse(":");
        int hour = half == null ? clock / 60 : (clock / 60 + 11) % 12 + 1;
        boolean pads = mark.isEmpty() || (padsHours && old.group("hour").length() == 2);
        String letter = clock < HALF_DAY ? "a" : "p";
        return (pads && hour < 10 ? "0" : "")
                + hour
                + mark
                + Times.spell(clock).substring(3)
                + Optional.ofNullable(old.group("seconds")).orElse("")
                + (half == null
                        ? ""
                        : old.group("space")
                                + (Character.isUpperCase(half.charAt(0)) ? letter.toUpperCase(Locale.ROOT) : letter));
    }
}
