package org.carerota.io.table;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads times of day and lengths of time, in minutes. Seconds are rounded to the nearest minute. */
public final class Times {
    public static final int DAY = 24 * 60;

    private static final Pattern CLOCK = Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\d[t ])?(?<hour>\\d{1,2})"
            + "(?:[:.,h](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,]\\d{1,9})?)?)?"
            + " ?(?:(?<half>[ap])(?:\\.? ?m\\.?)?|hrs)?");
    private static final Map<String, Integer> NAMED = Map.of("noon", DAY / 2, "midday", DAY / 2, "midnight", 0);
    private static final Pattern IN_UNITS =
            Pattern.compile("(?:(?<hours>\\d{1,4}(?:[.,]\\d\\d?|\\.\\d{4,15})?|\\.\\d\\d?) ?(?:hours?|hrs?|h)\\.?)?"
                    + "(?:,? ?(?:and )?(?<minutes>\\d{1,5}) ?(?:minutes?|mins?|m)?\\.?)?");
    private static final Pattern LIKE_A_CLOCK = Pattern.compile(".*[.,](15|30|45)");
    private static final Pattern FOUR_DIGITS = Pattern.compile("\\d{4}( ?hrs)?");
    private static final Pattern LENGTH = Pattern.compile("(-?)(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?");

    /** Nearly every time is written as HH:MM, and is then looked up instead of parsed. */
    private static final Map<String, Integer> USUAL =
            IntStream.rangeClosed(0, DAY).boxed().collect(Collectors.toMap(minute -> spell(minute), minute -> minute));

    private Times() {}

    /** From 0 for 00:00 to {@link #DAY} for 24:00. */
    public static int clock(String text) {
        Integer usual = USUAL.get(text);
        return usual == null ? anyClock(text) : usual;
    }

    private static int anyClock(String text) {
        String key = DayAndTime.of(text).map(DayAndTime::time).orElseGet(() -> Text.key(text));
        Integer named = NAMED.get(key.startsWith("12") ? Text.trim(key.substring(2)) : key);
        if (named != null) {
            return named;
        }
        Matcher time =
                CLOCK.matcher(FOUR_DIGITS.matcher(key).matches() ? key.substring(0, 2) + ":" + key.substring(2) : key);
        if (!time.matches() || (time.group("minute") == null && time.group("half") == null)) {
            throw new Unreadable(text, "is not a time of day. Write it as 09:30 or 2:30 PM.");
        }
        int hour = Integer.parseInt(time.group("hour"));
        int minute = digits(time.group("minute"));
        int second = digits(time.group("second"));
        String half = time.group("half");
        if (minute > 59
                || second > 59
                || hour * 3600 + minute * 60 + second > DAY * 60
                || (half != null && hour > 12)) {
            throw new Unreadable(text, "is no time on the clock. Times run from 00:00 to 24:00.");
        }
        if (half != null) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        return hour * 60 + minute + second / 30;
    }

    /** A length written as minutes, 90, as hours and minutes, 1:30, or with units, 1h 30m. */
    public static double minutes(String text, int least, int most) {
        return isLength(text) ? Numbers.within(text, length(text), least, most) : Numbers.decimal(text, least, most);
    }

    public static int wholeMinutes(String text, int least, int most) {
        double minutes = minutes(text, least, most);
        if (minutes != Math.rint(minutes)) {
            throw new Unreadable(text, "is not a whole number of minutes. For an hour and a half write 90 or 1:30.");
        }
        return (int) minutes;
    }

    /** The minutes in a length written as hours, 37.5, as hours and minutes, 37:30, or with units. */
    public static double hours(String text, int mostHours) {
        double hours = isLength(text)
                ? Numbers.within(text, length(text) / 60.0, 0, mostHours)
                : Numbers.decimal(text, 0, mostHours);
        // Binary fractions must not leave 8.2 hours a hair short of 492 minutes.
        return Math.rint(hours * 60_000) / 1000;
    }

    /** As HH:MM, with hours that may pass 24. */
    public static String spell(long minutes) {
        return (minutes < 600 ? "0" : "") + minutes / 60 + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
    }

    /** As HH:MM, and with its seconds if it has any. */
    static String spellSeconds(long seconds) {
        return spell(seconds / 60)
                + (seconds % 60 == 0 ? "" : spell(seconds % 60).substring(2));
    }

    /** Whether it is more than a number. */
    private static boolean isLength(String text) {
        return text.contains(":") || text.chars().anyMatch(letter -> "hHmM".indexOf(letter) >= 0);
    }

    private static double inUnits(String text) {
        // PT1H30M is how other planners' programs write it.
        Matcher parts = IN_UNITS.matcher(Text.key(text).replaceFirst("^pt(?=\\d)", ""));
        if (!parts.matches()) {
            throw new Unreadable(text, "is not a length of time. Write a number, 1:30 or 1h 30m.");
        }
        String hours = parts.group("hours");
        int minutes = digits(parts.group("minutes"));
        if (hours == null) {
            return minutes;
        }
        if (LIKE_A_CLOCK.matcher(hours).matches()) {
            throw new Unreadable(
                    text, "could be hours and minutes, or a fraction of an hour. Write it as 1:30 or 1h 30m.");
        }
        return Math.rint(Double.parseDouble(hours.replace(',', '.')) * 60_000) / 1000 + minutes;
    }

    private static double length(String text) {
        if (!text.contains(":")) {
            return inUnits(text);
        }
        Matcher length = LENGTH.matcher(text);
        if (!length.matches()) {
            throw new Unreadable(text, "is not a length of time. Write a number, or hours and minutes as 1:30.");
        }
        int minutes = digits(length.group(2)) * 60 + digits(length.group(3)) + digits(length.group(4)) / 30;
        return length.group(1).isEmpty() ? minutes : -minutes;
    }

    private static int digits(@Nullable String group) {
        return group == null ? 0 : Integer.parseInt(group);
    }
}
