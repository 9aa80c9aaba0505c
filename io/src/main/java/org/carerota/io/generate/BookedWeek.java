package org.carerota.io.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Traffic;
import org.carerota.model.travel.Travel;

/**
 * One caregiver's week in the plan in use. It takes only visits that keep the week within the rules, also when the same
 * week came before it.
 */
final class BookedWeek {
    private record Entry(int place, int start, int end, Traffic traffic) {}

    private static final int IMPOSSIBLE = Horizon.NEVER + 1;

    private final Caregiver caregiver;
    private final Travel travel;
    private final Rules rules;
    private final Map<Integer, List<Entry>> days = new HashMap<>();
    private int paidInWeek;
    private int commutedInWeek;

    BookedWeek(Caregiver caregiver, Travel travel, Rules rules) {
        this.caregiver = caregiver;
        this.travel = travel;
        this.rules = rules;
    }

    int paidInWeek() {
        return paidInWeek;
    }

    /** Whether visits on different days all fit, each so long after its window opens. */
    boolean fits(List<Visit> visits, int delay) {
        int week = paidInWeek + commutedInWeek;
        int daysOut = days.size();
        for (Visit visit : visits) {
            int start = visit.starts().from() + delay;
            if (caregiver.shifts().stream().noneMatch(shift -> shift.holds(start, start + visit.duration()))) {
                return false;
            }
            List<Entry> day = dayWith(visit, start);
            int paid = paid(day);
            daysOut += day.size() == 1 ? 1 : 0;
            if (paid > caregiver.hours().maxDay() || !keepsContract(visit.day(), day)) {
                return false;
            }
            week += paid - paid(dayOf(visit)) + commuteAtWork(day) - commuteAtWork(dayOf(visit));
        }
        return week <= caregiver.hours().maxWeek()
                && daysOut <= caregiver.contract().get(Clause.MAX_DAYS);
    }

    void enter(Visit visit, int start) {
        List<Entry> day = dayWith(visit, start);
        paidInWeek += paid(day) - paid(dayOf(visit));
        commutedInWeek += commuteAtWork(day) - commuteAtWork(dayOf(visit));
        days.put(visit.day(), day);
    }

    private boolean keepsContract(int day, List<Entry> entries) {
        Contract contract = caregiver.contract();
        Entry first = entries.get(0);
        Entry last = entries.get(entries.size() - 1);
        for (int i = 1; i < entries.size(); i++) {
            if (legTo(entries.get(i), entries.get(i - 1).place()) > contract.get(Clause.MAX_LEG_MINUTES)) {
                return false;
            }
        }
        int commute = Math.max(legTo(first, caregiver.home()), legHome(last));
        return commute <= contract.get(Clause.MAX_COMMUTE_MINUTES)
                && stops(entries) - setsOut(entries) <= contract.get(Clause.MAX_SPAN_HOURS)
                && !contract.isOnLeave(first.start(), last.end())
                && restsBetween(days.getOrDefault((day + 6) % 7, List.of()), entries)
                && restsBetween(entries, days.getOrDefault((day + 1) % 7, List.of()));
    }

    private boolean restsBetween(List<Entry> day, List<Entry> next) {
        return day.isEmpty()
                || next.isEmpty()
                || Math.floorMod(setsOut(next) - stops(day), Sample.WEEK.midnight(7))
                        >= caregiver.contract().get(Clause.MIN_REST_HOURS);
    }

    /** When a day's work begins: at home, where the commute counts. */
    private int setsOut(List<Entry> day) {
        Entry first = day.get(0);
        return first.start() - (rules.workingTime().commuteIsWork() ? legTo(first, caregiver.home()) : 0);
    }

    private int stops(List<Entry> day) {
        Entry last = day.get(day.size() - 1);
        return last.end() + (rules.workingTime().commuteIsWork() ? legHome(last) : 0);
    }

    private int commuteAtWork(List<Entry> day) {
        return day.isEmpty()
                ? 0
                : day.get(0).start()
                        - setsOut(day)
                        + stops(day)
                        - day.get(day.size() - 1).end();
    }

    private int legTo(Entry entry, int from) {
        return leg(from, entry.place(), entry.traffic());
    }

    private int legHome(Entry entry) {
        return leg(entry.place(), caregiver.home(), entry.traffic());
    }

    /** Without lifts, which only ever leave more time. */
    private int leg(int from, int to, Traffic traffic) {
        return from == Place.NOWHERE || to == Place.NOWHERE
                ? 0
                : Traffic.slow(travel.ticks(caregiver.mode(), from, to), traffic.factor(caregiver.mode()));
    }

    private List<Entry> dayOf(Visit visit) {
        return days.getOrDefault(visit.day(), List.of());
    }

    private List<Entry> dayWith(Visit visit, int start) {
        List<Entry> day = new ArrayList<>(dayOf(visit));
        day.add(new Entry(visit.place(), start, start + visit.duration(), visit.traffic()));
        day.sort(Comparator.comparingInt(Entry::start));
        return day;
    }

    /** More than any limit for a day that has no time to travel, or lacks its break. */
    private int paid(List<Entry> day) {
        int longestRest = 0;
        for (int i = 1; i < day.size(); i++) {
            Entry before = day.get(i - 1);
            Entry after = day.get(i);
            int rest = after.start() - before.end() - legTo(after, before.place());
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
