package org.carerota.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Two times of day in one cell, as "14:00-14:30", "9am to 5pm" or "7-2". The second may be on the next day. */
record TimeRange(int from, int to) {
    private static final int NOON = Times.DAY / 2;
    /** A day's work that is written without am or pm begins no earlier. */
    private static final int DAWN = 6 * 60;

    private static final String TIME = "(\\d[\\d:.,h]{0,11} ?(?:[ap]\\.? ?m?\\.?|hrs|noon)?|noon|midday|midnight)";
    private static final Pattern RANGE = Pattern.compile(TIME + " ?(?:[-–—]|to|till?|until) ?" + TIME);
    private static final Pattern BETWEEN_RANGES = Pattern.compile("[;,|/&\\n]| or | and ");
    private static final Pattern HOUR = Pattern.compile("\\d\\d?");
    private static final Pattern WITHOUT_HALF = Pattern.compile("([1-9]|1[012])([:.]\\d\\d)?");

    static boolean isOne(String text) {
        return RANGE.matcher(Text.key(text)).matches();
    }

    static boolean isSeveral(String text) {
        return BETWEEN_RANGES.splitAsStream(text).filter(TimeRange::isOne).count() > 1;
    }

    /** @param notBefore the end of the range in front of it in the same cell, or 0 */
    static TimeRange of(String text, int notBefore) {
        Matcher ends = RANGE.matcher(Text.key(text));
        if (!ends.matches()) {
            throw new Unreadable(text, "is not two times. Write them as 07:00-14:00.");
        }
        String first = Text.trim(ends.group(1));
        String second = Text.trim(ends.group(2));
        int from = clock(first);
        int to = clock(second);
        boolean fromIsOpen = WITHOUT_HALF.matcher(first).matches();
        boolean isBy24Hours = from >= NOON + 60 && !first.contains("p");
        boolean toIsOpen = !isBy24Hours && WITHOUT_HALF.matcher(second).matches();
        if (fromIsOpen && second.chars().anyMatch(letter -> "apn".indexOf(letter) >= 0)) {
            return new TimeRange(Math.floorMod(to - withinHalfADay(to - from), Times.DAY), to);
        }
        if (fromIsOpen && toIsOpen && from < notBefore && from < NOON) {
            from += NOON;
        } else if (fromIsOpen && toIsOpen && couldBeLater(first, second, from, to)) {
            throw new Unreadable(
                    text,
                    "could begin at %s or at %s. Write it on the 24-hour clock, or with am and pm."
                            .formatted(Times.spell(from), Times.spell(from + NOON)));
        }
        return new TimeRange(from, toIsOpen && to <= from ? (from + withinHalfADay(to - from)) % Times.DAY : to);
    }

    /** "9-5" and "8-12" are by day. "2-10" and "7-10" may be either; "7:00-10:00" is on the 24-hour clock. */
    private static boolean couldBeLater(String first, String second, int from, int to) {
        boolean hasBareHour =
                HOUR.matcher(first).matches() || HOUR.matcher(second).matches();
        return from < DAWN ? hasBareHour || to <= from : hasBareHour && from < to && to < NOON;
    }

    private static int withinHalfADay(int minutes) {
        return Math.floorMod(minutes - 1, NOON) + 1;
    }

    private static int clock(String time) {
        return Times.clock(HOUR.matcher(time).matches() ? time + ":00" : time);
    }
}
