package org.carerota.operators.fixed;

import org.carerota.model.problem.Horizon;

/** Arithmetic on four days at once: a long holds a number of 15 bits for each, and two longs hold a week. */
final class PackedDays {
    static final int DAYS_PER_WORD = 4;
    static final int WORDS_PER_WEEK = 2;

    /** The latest end, in ticks from its day's midnight, at which a week's sum still fits a lane. */
    static final int LATEST = 0x0FFF;

    /**
     * Starts are kept as the time left until this, so that the first start and the last end are both maxima, and 0 is a
     * day off. Their sum is the day's length, with this bit set if the day is worked.
     */
    static final int ANCHOR = 0x4000;

    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long GUARDS = ONES << 15;
    private static final int FULL = ANCHOR - 1;

    private PackedDays() {}

    /** Which word of the plan holds a day. */
    static int wordOf(Horizon horizon, int day) {
        return WORDS_PER_WEEK * horizon.weekOf(day) + weekday(horizon, day) / DAYS_PER_WORD;
    }

    /** A word with a value in one day's lane, and 0 in the others. */
    static long on(Horizon horizon, int day, int value) {
        return (long) value << (16 * (weekday(horizon, day) % DAYS_PER_WORD));
    }

    static long everyDay(int value) {
        return ONES * Math.min(value, LATEST);
    }

    /** In each lane, by how much the value passes the limit, or 0. */
    static long excess(long value, long limit) {
        long difference = (value | GUARDS) - limit;
        long passed = difference & GUARDS;
        return difference & (passed - (passed >>> 15));
    }

    static long max(long one, long other) {
        return other + excess(one, other);
    }

    /** Makes one week of an outline take in that week of another. */
    static void widen(long[] outline, int at, long[] other, int from) {
        outline[at] = max(outline[at], other[from]);
        outline[at + 1] = max(outline[at + 1], other[from + 1]);
        outline[at + 2] = max(outline[at + 2], other[from + 2]);
        outline[at + 3] = max(outline[at + 3], other[from + 3]);
    }

    /** In each lane, the time from an end to the start of a lead; 0 if that is earlier. */
    static long waits(long ends, long leads) {
        return excess(ONES * ANCHOR, ends + leads);
    }

    /** Not 0 in each lane where someone who sets out at these ends comes too late for the starts of these leads. */
    static long late(long ends, int leg, long leads) {
        return (ends + leads + ONES * (Math.min(leg, LATEST) + FULL)) & GUARDS;
    }

    static int sum(long word) {
        return (int) ((word * ONES) >>> 48);
    }

    /** From the first start to the last end. */
    static long lengths(long leads, long ends) {
        return (leads + ends) & ONES * FULL;
    }

    /** A mask of the days that are worked. */
    static long worked(long leads, long ends) {
        return ((leads + ends) >>> 14 & ONES) * FULL;
    }

    private static int weekday(Horizon horizon, int day) {
        return (day + horizon.daysBeforeInWeek()) % 7;
    }
}
