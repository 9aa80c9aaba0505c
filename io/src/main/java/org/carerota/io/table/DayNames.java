package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.carerota.model.problem.Horizon;

/** How results spell a day, also one just outside the plan, on which a call after midnight may start. */
@API(status = INTERNAL)
public final class DayNames {
    private static final List<String> WEEKDAYS = Horizon.ofWeekdays(7).dayNames();

    private DayNames() {}

    /** The name of the day in which a time lies. */
    public static String at(Horizon horizon, int time) {
        return of(horizon, dayAt(horizon, time));
    }

    public static int dayAt(Horizon horizon, int time) {
        return Math.floorDiv(time, horizon.midnight(1));
    }

    public static String of(DayOfWeek weekday) {
        return WEEKDAYS.get(weekday.ordinal());
    }

    /** Only a plan of tables has weekdays. */
    public static DayOfWeek weekday(Horizon horizon, int day) {
        return Dates.AUTO.day(horizon.dayNames().get(0)).weekday().plus(day);
    }

    /** A visit's id, with its weekday in place of its date. */
    public static String inAnyWeek(Horizon horizon, String id, int day) {
        return horizon.firstDate().isEmpty() || !id.contains(of(horizon, day))
                ? id
                : id.replace(of(horizon, day), of(weekday(horizon, day)));
    }

    /** A weekday that the plan already has is told apart, as in "next Mon". */
    public static String of(Horizon horizon, int day) {
        if (day >= 0 && day < horizon.days()) {
            return horizon.dayNames().get(day);
        }
        if (!horizon.firstDate().isEmpty()) {
            return LocalDate.parse(horizon.firstDate()).plusDays(day).toString();
        }
        Optional<DayOfWeek> first = Dates.weekday(horizon.dayNames().get(0));
        if (first.isEmpty()) {
            return "day " + (day + 1);
        }
        String name = of(first.get().plus(day));
        return Math.floorMod(day, 7) < horizon.days() ? (day < 0 ? "last " : "next ") + name : name;
    }
}
