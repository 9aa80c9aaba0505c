package org.carerota.io.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.carerota.io.table.Text;

/** The ids of a row's visits, which name weekdays in a plan of one week and dates in a longer one. */
final class RecurringIds {
    private RecurringIds() {}

    static String of(String row, Recurrence.Occurrence occurrence) {
        return occurrence.recurs() ? row + "-" + occurrence.name() : row;
    }

    /** For a row without an id. */
    static String made(String client, Recurrence.Occurrence occurrence, String clock) {
        return String.join("-", client, occurrence.name(), clock.replace(":", ""));
    }

    /** Finds the visit that a single week's rota calls by an id. Its start may have slipped past midnight. */
    static Optional<Integer> inLongerPlan(Ids visits, String id, LocalDate date) {
        String key = Text.key(id);
        List<String> candidates = new ArrayList<>();
        for (LocalDate day : List.of(date, date.minusDays(1))) {
            String weekday = "-" + Text.key(PlanDays.name(day.getDayOfWeek()));
            int at = key.lastIndexOf(weekday);
            candidates.add(key + "-" + day);
            if (at >= 0) {
                candidates.add(key.substring(0, at) + "-" + day + key.substring(at + weekday.length()));
            }
        }
        return candidates.stream().flatMap(each -> visits.find(each).stream()).findFirst();
    }
}
