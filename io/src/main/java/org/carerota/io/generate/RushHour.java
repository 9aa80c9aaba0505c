package org.carerota.io.generate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Traffic;

/** On weekdays, from one minute of the day until before another, journeys by car take so many times as long. */
record RushHour(int from, int to, double factor) {
    static final String DAYS = "Mon-Fri";
    private static final int WEEKDAYS = 5;

    /** The traffic on the way to a visit that starts in a window of some day. */
    static Traffic during(List<RushHour> rushes, int day, Window starts) {
        int midnight = Sample.WEEK.midnight(day);
        return rushes.stream()
                .filter(rush ->
                        day < WEEKDAYS && midnight + rush.from <= starts.to() && starts.from() < midnight + rush.to)
                .map(RushHour::factor)
                .max(Comparator.naturalOrder())
                .map(highest -> new Traffic(Map.of(Mode.CAR, (int) Math.round(highest * Traffic.FREE))))
                .orElse(Traffic.NONE);
    }
}
