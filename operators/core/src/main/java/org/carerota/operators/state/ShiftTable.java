package org.carerota.operators.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;

/** When caregivers can work, by <i>route</i>: one caregiver's working day, numbered {@code caregiver * days + day}. */
public final class ShiftTable {
    public static final int NONE = -1;

    public final int days;
    public final int routes;
    public final int[] caregiverOf;
    /** By shift. Where only the start of a shift binds, its end is never. */
    public final int[] from;

    public final int[] to;
    private final int[] firstShift;
    private final boolean[] worksNights;
    private final Problem problem;
    private final VisitTable visits;

    ShiftTable(Problem problem, VisitTable visits) {
        this.problem = problem;
        this.visits = visits;
        days = problem.horizon().days();
        routes = problem.caregivers().size() * days;
        caregiverOf = IntStream.range(0, routes).map(route -> route / days).toArray();
        firstShift = new int[routes + 1];
        worksNights = new boolean[problem.caregivers().size()];
        boolean visitsCrossMidnight = problem.visits().stream()
                .anyMatch(visit -> visit.starts().to() >= problem.horizon().midnight(visit.day() + 1));
        List<Shift> all = new ArrayList<>();
        for (int route = 0; route < routes; route++) {
            int nextMidnight = problem.horizon().midnight(route % days + 1);
            for (Shift shift : problem.caregiver(route / days).shifts()) {
                if (shift.day() == route % days) {
                    all.add(shift);
                    worksNights[route / days] |= visitsCrossMidnight || shift.to() > nextMidnight;
                }
            }
            firstShift[route + 1] = all.size();
        }
        boolean endless = problem.rules().shiftsMayOverrun();
        from = all.stream().mapToInt(Shift::from).toArray();
        to = all.stream()
                .mapToInt(shift -> endless ? Horizon.NEVER : shift.to())
                .toArray();
    }

    public int count(int route) {
        return firstShift[route + 1] - firstShift[route];
    }

    /** Shifts are numbered in order of their routes, and then of time. */
    public int first(int route) {
        return firstShift[route];
    }

    /** The route in which a caregiver would make a visit. */
    public int routeFor(int visit, int caregiver) {
        int ownDay = caregiver * days + visits.day[visit];
        if (!worksNights[caregiver] || nearest(ownDay, visit, 0) != NONE) {
            return ownDay;
        }
        return caregiver * days + problem.caregiver(caregiver).workingDay(problem.visit(visit));
    }

    /** A shift that holds this stretch of time. */
    public int holding(int route, int start, int end) {
        for (int shift = firstShift[route]; shift < firstShift[route + 1]; shift++) {
            if (from[shift] <= start && end <= to[shift]) {
                return shift;
            }
        }
        return NONE;
    }

    /** Of the shifts that can hold a visit, the one that moves it least from a start. */
    public int nearest(int route, int visit, int start) {
        int nearest = NONE;
        int least = Integer.MAX_VALUE;
        for (int shift = firstShift[route]; shift < firstShift[route + 1]; shift++) {
            int earliest = Math.max(from[shift], visits.earliest[visit]);
            int latest = Math.min(to[shift] - visits.duration[visit], visits.latest[visit]);
            int distance = Math.max(earliest - start, start - latest);
            if (earliest <= latest && distance < least) {
                least = distance;
                nearest = shift;
            }
        }
        return nearest;
    }
}
