package org.carerota.model.staffing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;

/** The most care that the staff and each kind of hire could give in a stretch of time, if they never had to travel. */
final class Capacities {
    /** The fewest people who could give some care, and the fewest hires. */
    record Needed(int caregivers, int hires) {}

    private record People(long capacity, int count) {}

    private final Problem problem;
    private final List<Caregiver> staff;
    private final List<HireKind> kinds;

    Capacities(Problem problem, Hiring hiring) {
        this.problem = problem;
        staff = problem.caregivers().subList(0, hiring.staffIn(problem));
        kinds = hiring.kinds();
    }

    Needed needed(long care, int from, int to) {
        if (care == 0) {
            return new Needed(0, 0);
        }
        List<People> hires = kinds.stream()
                .map(kind -> new People(capacity(kind.terms(), from, to), kind.most()))
                .toList();
        List<People> all = new ArrayList<>(hires);
        long left = care;
        for (Caregiver caregiver : staff) {
            long capacity = capacity(caregiver, from, to);
            all.add(new People(capacity, 1));
            left -= capacity;
        }
        return new Needed(fewest(all, care), fewest(hires, left));
    }

    private static int fewest(List<People> people, long care) {
        long left = care;
        int count = 0;
        for (People alike : people.stream()
                .filter(some -> some.capacity() > 0)
                .sorted(Comparator.comparingLong(People::capacity).reversed())
                .toList()) {
            long taken = Math.min(alike.count(), (Math.max(0, left) + alike.capacity() - 1) / alike.capacity());
            count += (int) taken;
            left -= taken * alike.capacity();
        }
        return count;
    }

    private long capacity(Caregiver caregiver, int from, int to) {
        Horizon horizon = problem.horizon();
        long[][] byWeekAndDay = new long[horizon.weeks()][7];
        for (Shift shift : caregiver.shifts()) {
            int end = problem.rules().shiftsMayOverrun() ? to : Math.min(to, shift.to());
            long[] week = byWeekAndDay[horizon.weekOf(shift.day())];
            int most = Math.min(
                    caregiver.maxPaidOn(shift.day()), caregiver.contract().get(Clause.MAX_SPAN_HOURS));
            int day = shift.day() % 7;
            week[day] = Math.min(most, week[day] + Math.max(0, end - Math.max(from, shift.from())));
        }
        long capacity = 0;
        for (long[] week : byWeekAndDay) {
            Arrays.sort(week);
            long longestDays = 0;
            for (int day = Math.max(0, 7 - caregiver.contract().get(Clause.MAX_DAYS)); day < 7; day++) {
                longestDays += week[day];
            }
            capacity += Math.min(longestDays, caregiver.hours().maxWeek());
        }
        return Math.min(capacity, (long) to - from);
    }
}
