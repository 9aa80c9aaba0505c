package org.carerota.model.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;

/** Counts each caregiver's runs of working days, from the history on. A day off ends one if it leaves the weekly rest. */
@API(status = INTERNAL)
public final class DaysInARow {
    private final int weeklyRest;
    /** By caregiver and day: from when to when they work. */
    private final Map<Integer, NavigableMap<Integer, Window>> worked = new HashMap<>();

    public DaysInARow(Problem problem, List<WorkingDay> days) {
        weeklyRest = problem.rules().workingTime().weeklyRest();
        problem.surroundings()
                .calls()
                .forEach(call -> enter(call.caregiver(), call.day(), new Window(call.start(), call.end())));
        days.forEach(day -> enter(day.caregiver(), day.day(), day.atWork(problem)));
    }

    /** The working days of a caregiver's last run, up to and including a day. */
    public int upTo(int caregiver, int day) {
        int inRow = 0;
        Map.Entry<Integer, Window> later = null;
        for (Map.Entry<Integer, Window> earlier :
                daysOf(caregiver).headMap(day, true).descendingMap().entrySet()) {
            if (later != null
                    && later.getKey() - earlier.getKey() > 1
                    && Math.max(0, later.getValue().from() - earlier.getValue().to()) >= weeklyRest) {
                break;
            }
            inRow++;
            later = earlier;
        }
        return inRow;
    }

    /** The longest run from a free day on, if the caregiver worked it too. */
    public int longestWith(int caregiver, int day, Window times) {
        NavigableMap<Integer, Window> days = daysOf(caregiver);
        days.put(day, times);
        int longest = days.tailMap(day).keySet().stream()
                .mapToInt(last -> upTo(caregiver, last))
                .max()
                .orElseThrow();
        days.remove(day);
        return longest;
    }

    /** From the end of a caregiver's work before a free day to the start of that after it. */
    public Window timeOffAround(int caregiver, int day) {
        Map.Entry<Integer, Window> before = daysOf(caregiver).lowerEntry(day);
        Map.Entry<Integer, Window> after = daysOf(caregiver).higherEntry(day);
        return new Window(
                before == null ? -Horizon.NEVER : before.getValue().to(),
                after == null ? Horizon.NEVER : after.getValue().from());
    }

    /** A caregiver's last working day, and its times. */
    public Optional<Map.Entry<Integer, Window>> last(int caregiver) {
        return Optional.ofNullable(daysOf(caregiver).lastEntry());
    }

    public boolean worksOn(int caregiver, int day) {
        return daysOf(caregiver).containsKey(day);
    }

    private NavigableMap<Integer, Window> daysOf(int caregiver) {
        return worked.computeIfAbsent(caregiver, absent -> new TreeMap<>());
    }

    private void enter(int caregiver, int day, Window times) {
        daysOf(caregiver)
                .merge(
                        day,
                        times,
                        (one, other) -> new Window(Math.min(one.from(), other.from()), Math.max(one.to(), other.to())));
    }
}
