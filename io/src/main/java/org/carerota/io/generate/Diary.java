package org.carerota.io.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Travel;

/** One caregiver's week in the plan in use. It takes only visits that keep the week within the rules. */
final class Diary {
    private record Entry(int place, int start, int end) {}

    private static final int IMPOSSIBLE = Horizon.NEVER + 1;

    private final Caregiver caregiver;
    private final Travel travel;
    private final Rules rules;
    private final Map<Integer, List<Entry>> days = new HashMap<>();
    private int paidInWeek;

    Diary(Caregiver caregiver, Travel travel, Rules rules) {
        this.caregiver = caregiver;
        this.travel = travel;
        this.rules = rules;
    }

    int paidInWeek() {
        return paidInWeek;
    }

    /** Whether visits on different days all fit, each so long after its window opens. */
    boolean fits(List<Visit> visits, int delay) {
        int week = paidInWeek;
        for (Visit visit : visits) {
            int start = visit.starts().from() + delay;
            if (caregiver.shifts().stream().noneMatch(shift -> shift.holds(start, start + visit.duration()))) {
                return false;
            }
            int paid = paid(dayWith(visit, start));
            if (paid > caregiver.hours().maxDay()) {
                return false;
            }
            week += paid - paid(dayOf(visit));
        }
        return week <= caregiver.hours().maxWeek();
    }

    void enter(Visit visit, int start) {
        List<Entry> day = dayWith(visit, start);
        paidInWeek += paid(day) - paid(dayOf(visit));
        days.put(visit.day(), day);
    }

    private List<Entry> dayOf(Visit visit) {
        return days.getOrDefault(visit.day(), List.of());
    }

    private List<Entry> dayWith(Visit visit, int start) {
        List<Entry> day = new ArrayList<>(dayOf(visit));
        day.add(new Entry(visit.place(), start, start + visit.duration()));
        day.sort(Comparator.comparingInt(Entry::start));
        return day;
    }

    /** More than any limit for a day that has no time to travel, or lacks its break. */
    private int paid(List<Entry> day) {
        int longestRest = 0;
        for (int i = 1; i < day.size(); i++) {
            Entry before = day.get(i - 1);
            Entry after = day.get(i);
            int rest = after.start() - before.end() - travel.ticks(caregiver.mode(), before.place(), after.place());
            if (rest < 0) {
                return IMPOSSIBLE;
            }
            longestRest = Math.max(longestRest, rest);
        }
        int span =
                day.isEmpty() ? 0 : day.get(day.size() - 1).end() - day.get(0).start();
        int paid = span - (longestRest >= rules.unpaidRest() ? longestRest : 0);
        return paid > rules.breakAfter() && longestRest < rules.breakLength() ? IMPOSSIBLE : paid;
    }
}
