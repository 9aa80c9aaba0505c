package org.carerota.model.problem;

/**
 * Keeps the visits of one call so many days apart from one week to the next. Within a week, its {@link DayChoice} does.
 *
 * @param call the same for all of them, and for no others
 * @param firstDay the earliest day that the history allows
 */
public record Spacing(int call, int minDaysApart, int firstDay) {
    /** Of a call that has no history. */
    public static Spacing of(int call, int minDaysApart) {
        return new Spacing(call, minDaysApart, 0);
    }
}
