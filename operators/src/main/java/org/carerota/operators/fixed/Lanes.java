package org.carerota.operators.fixed;

import org.carerota.model.problem.Horizon;

/** Arithmetic on four days at once: a long holds a number of 15 bits for each, and two longs hold a week. */
final class Lanes {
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

    private Lanes() {}

    /** Which word of the plan holds a day. */
    static int wordOf(Horizon horizon, int day) {
        return WORDS_PER_WEEK * horizon.weekOf(day) + weekday(horizon, day) / DAYS_PER_WORD;
    }

    /** A word with a value in one day's lane, and 0 in the others. */
    static long on(Horizon horizon, int day, int value) {
        return (long) value << 16 * (weekday(horizon, day) % DAYS_PER_WORD);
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

    static int sum(long word) {
        return (int) (word * ONES >>> 48);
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
