package org.carerota.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;

/** When caregivers could step in on a day without visits, and still keep their rests, days off and hours. */
final class FreeDays {
    /** Less time than this is of no use to anyone. */
    private static final int SHORTEST_MINUTES = 15;

    /** @param mostPaid how much they may work within those times, in ticks */
    record FreeDay(int caregiver, int day, List<Window> times, int mostPaid) {}

    private final Problem problem;
    private final Horizon horizon;
    private final int index;
    private final Caregiver caregiver;
    /** From the first start to the last end of each day that is worked, the history's too. */
    private final NavigableMap<Integer, Window> worked = new TreeMap<>();

    private FreeDays(Problem problem, int index) {
        this.problem = problem;
        this.horizon = problem.horizon();
        this.index = index;
        this.caregiver = problem.caregiver(index);
    }

    static List<FreeDay> allOf(Appraisal plan) {
        Problem problem = plan.input().problem();
        List<FreeDays> diaries = IntStream.range(0, problem.caregivers().size())
                .mapToObj(caregiver -> new FreeDays(problem, caregiver))
                .toList();
        problem.surroundings()
                .calls()
                .forEach(call -> diaries.get(call.caregiver()).add(call.day(), call.start(), call.end()));
        plan.verdict().days().forEach(day -> diaries.get(day.caregiver()).add(day.day(), day.start(), day.end()));
        int weeks = problem.horizon().weeks();
        List<FreeDay> free = new ArrayList<>();
        for (FreeDays diary : diaries) {
            for (int day = 0; day < problem.horizon().days(); day++) {
                diary.offer(
                        day,
                        plan.weeks().get(diary.index * weeks + problem.horizon().weekOf(day)),
                        free);
            }
        }
        return free;
    }

    private void add(int day, int start, int end) {
        worked.merge(
                day,
                new Window(start, end),
                (one, other) -> new Window(Math.min(one.from(), other.from()), Math.max(one.to(), other.to())));
    }

    private void offer(int day, WorkedWeek week, List<FreeDay> free) {
        if (worked.containsKey(day) || isNeededOff(day, week)) {
            return;
        }
        int shortest = horizon.ticks(SHORTEST_MINUTES);
        Window rested = rested(day);
        List<Window> times = caregiver.shiftsOn(day).stream()
                .filter(shift -> shift.from() < horizon.midnight(day + 1))
                .map(shift -> new Window(Math.max(shift.from(), rested.from()), Math.min(shift.to(), rested.to())))
                .filter(time -> time.to() - time.from() >= shortest)
                .toList();
        int mostPaid = Math.min(
                times.stream().mapToInt(time -> time.to() - time.from()).sum(),
                Math.min(caregiver.maxPaidOn(day), caregiver.hours().maxWeek() - week.paid()));
        if (mostPaid >= Math.max(shortest, caregiver.hours().minDay())) {
            free.add(new FreeDay(index, day, times, mostPaid));
        }
    }

    private boolean isNeededOff(int day, WorkedWeek week) {
        return week.days().size() >= caregiver.contract().get(Clause.MAX_DAYS)
                || inARow(day, -1) + 1 + inARow(day, 1) > caregiver.contract().get(Clause.MAX_DAYS_IN_A_ROW);
    }

    private int inARow(int day, int step) {
        int days = 0;
        while (worked.containsKey(day + step * (days + 1))) {
            days++;
        }
        return days;
    }

    /** After the rest from the day before, ahead of that before the next, and not in a replan's past. */
    private Window rested(int day) {
        int rest = Hardships.restOwedTo(caregiver, horizon);
        Map.Entry<Integer, Window> before = worked.lowerEntry(day);
        Map.Entry<Integer, Window> after = worked.higherEntry(day);
        int now = problem.surroundings().now();
        return new Window(
                before == null ? now : Math.max(now, before.getValue().to() + rest),
                after == null ? Horizon.NEVER : after.getValue().from() - rest);
    }
}
