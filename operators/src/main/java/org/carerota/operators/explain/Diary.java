package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Travel;

/** One caregiver's days in a plan, and what they would need to take one visit more, with no other visit moved. */
final class Diary {
    /** A shift that misses a visit by more than this is not stretched: the visit needs one of its own. */
    private static final int LONGEST_STRETCH_MINUTES = 180;

    private final Problem problem;
    private final int index;
    private final Caregiver caregiver;
    private final Shift[] shifts;
    private final List<List<Stop>> days = new ArrayList<>();
    private final int[] paidByDay;
    private final int[] paidByWeek;

    Diary(Problem problem, int index, Shift[] shifts, List<Stop> stops) {
        Horizon horizon = problem.horizon();
        this.problem = problem;
        this.index = index;
        this.shifts = shifts;
        caregiver = problem.caregiver(index);
        paidByDay = new int[horizon.days()];
        paidByWeek = new int[horizon.weeks()];
        IntStream.range(0, horizon.days()).forEach(day -> days.add(new ArrayList<>()));
        stops.stream()
                .sorted(Stop.BY_TIME)
                .forEach(stop ->
                        day(caregiver.workingDay(problem.visit(stop.visit()))).add(stop));
        for (int day = 0; day < horizon.days(); day++) {
            paidByDay[day] = paid(day(day), longestRest(day(day)));
            paidByWeek[horizon.weekOf(day)] += paidByDay[day];
        }
    }

    /** The starts at which a visit would just touch one of the day's visits, or an end of a shift. */
    void addEdges(Visit visit, IntConsumer edges) {
        for (Stop stop : day(caregiver.workingDay(visit))) {
            edges.accept(stop.end() + leg(place(stop), visit.place()));
            edges.accept(stop.start() - leg(visit.place(), place(stop)) - visit.duration());
        }
        for (Shift shift : shifts) {
            edges.accept(shift.from() + wayOut(visit.place()));
            edges.accept(shift.to() - visit.duration() - wayBack(visit.place()));
        }
    }

    /** False if nothing that can be asked for would make it fit at that start. */
    boolean addNeeds(int visit, int start, List<Need> needs) {
        Stop added = Stop.of(problem, visit, index, start);
        int day = dayOf(problem.visit(visit), start);
        List<Stop> stops = new ArrayList<>(day(day));
        int position = -Collections.binarySearch(stops, added, Stop.BY_TIME) - 1;
        while (position > 0 && clashes(stops.get(position - 1), added)) {
            needs.add(
                    new Need(Need.Kind.FREED, index, 0, stops.remove(--position).visit()));
        }
        while (position < stops.size() && clashes(added, stops.get(position))) {
            needs.add(new Need(Need.Kind.FREED, index, 0, stops.remove(position).visit()));
        }
        stops.add(position, added);
        boolean isFirst = position == 0;
        boolean isLast = position == stops.size() - 1;
        if ((isFirst && !canOpen(day, added)) || (isLast && !canClose(day, added))) {
            return false;
        }
        addNeedsOfShift(
                day,
                start - (isFirst ? wayOut(place(added)) : 0),
                added.end() + (isLast ? wayBack(place(added)) : 0),
                needs);
        addNeedsOfHours(day, stops, needs);
        return true;
    }

    /** Where no shift holds the visit, the day of a night shift that nearly does. */
    private int dayOf(Visit visit, int start) {
        int day = visit.day();
        int least = problem.horizon().ticks(LONGEST_STRETCH_MINUTES);
        for (Shift shift : shifts) {
            if (shift.canHold(visit)) {
                return caregiver.workingDay(visit);
            }
            int miss = Duties.miss(shift, Window.at(start), visit.duration());
            if (miss < least) {
                least = miss;
                day = shift.day();
            }
        }
        return day;
    }

    private boolean canOpen(int day, Stop first) {
        List<Stop> before = day(day - 1);
        return leg(caregiver.home(), place(first)) < Travel.UNREACHABLE
                && (before.isEmpty() || !clashesOvernight(before.get(before.size() - 1), first));
    }

    private boolean canClose(int day, Stop last) {
        List<Stop> after = day(day + 1);
        return leg(place(last), caregiver.finish()) < Travel.UNREACHABLE
                && (after.isEmpty() || !clashesOvernight(last, after.get(0)));
    }

    private void addNeedsOfShift(int day, int from, int to, List<Need> needs) {
        int early = problem.horizon().ticks(LONGEST_STRETCH_MINUTES);
        int late = 0;
        boolean found = false;
        for (Shift shift : shifts) {
            int before = Math.max(0, shift.from() - from);
            int after = Math.max(0, to - shift.to());
            if (shift.day() == day && before + after <= early + late) {
                early = before;
                late = after;
                found = true;
            }
        }
        if (!found) {
            needs.add(Need.of(Need.Kind.EXTRA_SHIFT, index, 0));
        } else {
            addIfAny(Need.Kind.EARLIER_SHIFT, early, needs);
            addIfAny(Need.Kind.LATER_SHIFT, late, needs);
        }
    }

    private void addNeedsOfHours(int day, List<Stop> stops, List<Need> needs) {
        int longestRest = longestRest(stops);
        int paid = paid(stops, longestRest);
        int week = paidByWeek[problem.horizon().weekOf(day)] - paidByDay[day] + paid;
        addIfAny(Need.Kind.LONGER_DAY, paid - caregiver.hours().maxDay(), needs);
        int contract = problem.objective().isHard(Term.OVERTIME_MINUTES)
                ? caregiver.hours().contract()
                : Horizon.NEVER;
        addIfAny(
                Need.Kind.LONGER_WEEK,
                week - Math.min(contract, caregiver.hours().maxWeek()),
                needs);
        if (paid > problem.rules().breakAfter() && longestRest < problem.rules().breakLength()) {
            needs.add(Need.of(Need.Kind.NO_BREAK, index, 0));
        }
    }

    private void addIfAny(Need.Kind kind, int ticks, List<Need> needs) {
        if (ticks > 0) {
            needs.add(Need.of(kind, index, ticks));
        }
    }

    private int paid(List<Stop> stops, int longestRest) {
        int span = stops.isEmpty()
                ? 0
                : stops.get(stops.size() - 1).end() - stops.get(0).start();
        return span - (longestRest >= problem.rules().unpaidRest() ? longestRest : 0);
    }

    private int longestRest(List<Stop> stops) {
        int longest = 0;
        for (int i = 1; i < stops.size(); i++) {
            longest = Math.max(longest, rest(stops.get(i - 1), stops.get(i)));
        }
        return longest;
    }

    private int rest(Stop before, Stop after) {
        return after.start() - before.end() - leg(place(before), place(after));
    }

    private boolean clashes(Stop before, Stop after) {
        return rest(before, after) < 0;
    }

    private boolean clashesOvernight(Stop before, Stop after) {
        return before.end() + problem.horizon().overnight(leg(place(before), place(after))) > after.start();
    }

    /** The journey from home, where it must lie inside the shift. */
    private int wayOut(int place) {
        return problem.rules().shiftCoversCommute() ? leg(caregiver.home(), place) : 0;
    }

    private int wayBack(int place) {
        Rules rules = problem.rules();
        return rules.shiftCoversCommute() || rules.backByShiftEnd() ? leg(place, caregiver.finish()) : 0;
    }

    private int leg(int from, int to) {
        return problem.leg(caregiver, from, to);
    }

    private int place(Stop stop) {
        return problem.visit(stop.visit()).place();
    }

    private List<Stop> day(int day) {
        return day < 0 || day >= days.size() ? List.of() : days.get(day);
    }
}
