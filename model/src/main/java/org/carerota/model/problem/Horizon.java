package org.carerota.model.problem;

import java.util.List;
import org.carerota.model.travel.Travel;

/**
 * The days of a plan, and its unit of time. Every time in the model is in ticks from the first midnight, on the wall
 * clock: each day has 24 hours.
 *
 * @param dayNames consecutive days, as results spell them
 * @param daysBeforeInWeek how many days of the first week lie before the plan; 0 for a plan of a week or less
 * @param firstDate the ISO date of the first day; empty when the input names weekdays
 * @param ticksPerMinute 1 for tables, 1000 for the benchmarks
 */
public record Horizon(List<String> dayNames, int daysBeforeInWeek, String firstDate, int ticksPerMinute) {
    /** A time or a length that is never reached. */
    public static final int NEVER = 500_000_000;

    public Horizon {
        dayNames = List.copyOf(dayNames);
    }

    public static Horizon ofWeekdays(int days) {
        return new Horizon(
                List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun").subList(0, days), 0, "", 1);
    }

    public int days() {
        return dayNames.size();
    }

    public int weeks() {
        return weekOf(days() - 1) + 1;
    }

    public int weekOf(int day) {
        return (day + daysBeforeInWeek) / 7;
    }

    /** The midnight at which a day begins. */
    public int midnight(int day) {
        return day * ticks(24 * 60);
    }

    public int ticks(double minutes) {
        return (int) Math.min(NEVER, Math.round(minutes * ticksPerMinute));
    }

    public double minutes(long ticks) {
        return (double) ticks / ticksPerMinute;
    }

    /**
     * What counts of the way from a day's last visit to the next day's first. The caregiver may go by way of home, and
     * after six hours off is taken to be wherever the new day begins.
     */
    public int overnight(int leg) {
        return leg >= Travel.UNREACHABLE ? 0 : Math.min(leg, 6 * 60 * ticksPerMinute);
    }

    /** A time as HH:MM. */
    public String clock(int time) {
        int minute = Math.floorMod(time / ticksPerMinute, 24 * 60);
        return twoDigits(minute / 60) + ":" + twoDigits(minute % 60);
    }

    /** A length in words. */
    public String spell(long ticks) {
        return ticks == ticksPerMinute
                ? "1 minute"
                : (ticks % ticksPerMinute == 0 ? "" + ticks / ticksPerMinute : "" + minutes(ticks)) + " minutes";
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
