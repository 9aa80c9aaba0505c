package org.carerota.io.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;

/** A day as a table names it: by its date, or only by its weekday. */
public record Day(DayOfWeek weekday, Optional<LocalDate> date) {
    public static Day of(DayOfWeek weekday) {
        return new Day(weekday, Optional.empty());
    }

    public static Day of(LocalDate date) {
        return new Day(date.getDayOfWeek(), Optional.of(date));
    }
}
