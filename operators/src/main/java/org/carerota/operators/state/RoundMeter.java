package org.carerota.operators.state;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.carerota.model.plan.Lunches;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** Prices each day with a shift as a round from door to door, lunch included, as the benchmarks do. */
final class RoundMeter implements Meter {
    private static final Set<Term> TERMS = EnumSet.of(
            Term.TRAVEL_TIME,
            Term.HIGHEST_TARDINESS,
            Term.TOTAL_WAITING_TIME,
            Term.MAX_WAITING_TIME,
            Term.TOTAL_EXTRA_TIME,
            Term.MAX_IDLE_TIME,
            Term.WORKING_TIME,
            Term.WORKLOAD_BALANCE);

    private final Problem problem;
    private final Objective objective;
    private final Routes routes;
    private final ShiftTable shifts;
    private final int[] shiftEnd;
    private final Cells tardiest;
    private final Cells longestWait;
    private final Cells idleTime;
    private final Cells workload;

    // The round that is being walked.
    private int halts;
    private boolean beganWithLunch;
    private boolean leftTooEarly;
    private int place;
    private int free;
    private int travel;
    private int waited;
    private int longest;
    private int idle;

    RoundMeter(Problem problem, Routes routes, ShiftTable shifts, Trail trail) {
        this.problem = problem;
        this.routes = routes;
        this.shifts = shifts;
        objective = problem.objective();
        shiftEnd = IntStream.range(0, shifts.routes)
                .map(route -> problem.caregiver(route / shifts.days).shiftsOn(route % shifts.days).stream()
                        .mapToInt(Shift::to)
                        .max()
                        .orElse(0))
                .toArray();
        tardiest = trail.cells(shifts.routes, 0);
        longestWait = trail.cells(shifts.routes, 0);
        idleTime = trail.cells(shifts.routes, 0);
        workload = trail.cells(shifts.routes, 0);
    }

    static boolean isNeeded(Problem problem) {
        return problem.rules().shiftCoversCommute()
                || problem.rules().backByShiftEnd()
                || TERMS.stream().anyMatch(problem.objective()::counts)
                || problem.caregivers().stream().anyMatch(Caregiver::needsLunch);
    }

    @Override
    public long price(int route) {
        if (shifts.count(route) == 0) {
            return 0;
        }
        Caregiver caregiver = problem.caregiver(shifts.caregiverOf[route]);
        Rota.Lunch lunch = caregiver.needsLunch() ? lunch(route) : null;
        long missedLunch = caregiver.needsLunch() && lunch == null ? objective.price(Term.MISSED_LUNCH_BREAK) : 0;
        setOut(caregiver, route);
        int care = 0;
        int late = 0;
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            int index = routes.visit(seat);
            Visit visit = problem.visit(index);
            if (lunch != null && lunch.start() < routes.start(index)) {
                halt(caregiver, lunch);
                lunch = null;
            }
            halt(caregiver, visit.place(), routes.start(index), routes.end(index));
            care += visit.duration();
            late = Math.max(late, problem.rules().lateness(visit, routes.start(index), routes.end(index)));
        }
        if (lunch != null) {
            halt(caregiver, lunch);
        }
        int wayHome = halts == 0 ? 0 : problem.leg(caregiver, place, caregiver.finish());
        int spare = shiftEnd[route] - free - wayHome;
        tardiest.set(route, late);
        longestWait.set(route, longest);
        idleTime.set(route, shiftEnd[route] < Horizon.NEVER ? idle + Math.max(0, spare) : 0);
        workload.set(route, travel + wayHome + care);
        return leftTooEarly || (spare < 0 && problem.rules().backByShiftEnd())
                ? State.BROKEN
                : missedLunch
                        + objective.price(Term.TRAVEL_TIME) * (travel + wayHome)
                        + objective.price(Term.WORKING_TIME) * workload.values[route]
                        + objective.price(Term.TOTAL_WAITING_TIME) * waited
                        + objective.price(Term.TOTAL_EXTRA_TIME) * Math.max(0, -spare);
    }

    @Override
    public long overall() {
        return priceOfPeak(Term.HIGHEST_TARDINESS, tardiest)
                + priceOfPeak(Term.MAX_WAITING_TIME, longestWait)
                + priceOfPeak(Term.MAX_IDLE_TIME, idleTime)
                + (objective.counts(Term.WORKLOAD_BALANCE) ? objective.price(Term.WORKLOAD_BALANCE) * imbalance() : 0);
    }

    private void setOut(Caregiver caregiver, int route) {
        place = caregiver.home();
        free = shifts.from[shifts.first(route)];
        halts = 0;
        travel = 0;
        waited = 0;
        longest = 0;
        idle = 0;
        beganWithLunch = false;
        leftTooEarly = false;
    }

    private void halt(Caregiver caregiver, Rota.Lunch lunch) {
        beganWithLunch = halts == 0;
        int at = lunch.atVisit() == Rota.Lunch.AT_HOME
                ? caregiver.home()
                : problem.visit(lunch.atVisit()).place();
        halt(caregiver, at, lunch.start(), lunch.end());
    }

    private void halt(Caregiver caregiver, int at, int start, int end) {
        Rules rules = problem.rules();
        int leg = problem.leg(caregiver, place, at);
        int wait = start - free - leg;
        boolean stillAtHome = halts == 0 && !rules.leavesAtShiftStart();
        leftTooEarly |= halts == 0 && rules.shiftCoversCommute() && wait < -rules.tolerance();
        idle += stillAtHome ? wait : Math.max(0, wait);
        if (!stillAtHome && !(halts == 1 && beganWithLunch)) {
            waited += Math.max(0, wait);
            longest = Math.max(longest, wait);
        }
        travel += leg;
        place = at;
        free = end;
        halts++;
    }

    private Rota.@Nullable Lunch lunch(int route) {
        List<Rota.Stop> stops = new ArrayList<>();
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            int visit = routes.visit(seat);
            stops.add(new Rota.Stop(visit, shifts.caregiverOf[route], routes.start(visit), routes.end(visit)));
        }
        return Lunches.fitDay(problem, shifts.caregiverOf[route], route % shifts.days, stops)
                .orElse(null);
    }

    private long priceOfPeak(Term term, Cells byRoute) {
        int peak = 0;
        for (int route = 0; objective.counts(term) && route < shifts.routes; route++) {
            peak = Math.max(peak, byRoute.values[route]);
        }
        return objective.price(term) * peak;
    }

    private long imbalance() {
        long caregivers = problem.caregivers().size();
        long minute = caregivers * problem.horizon().ticksPerMinute();
        long total = workloadOf(0, shifts.routes);
        long imbalance = 0;
        for (int route = 0; route < shifts.routes; route += shifts.days) {
            imbalance += (Math.abs(workloadOf(route, route + shifts.days) * caregivers - total) + minute - 1) / minute;
        }
        return imbalance;
    }

    private long workloadOf(int fromRoute, int toRoute) {
        long sum = 0;
        for (int route = fromRoute; route < toRoute; route++) {
            sum += workload.values[route];
        }
        return sum;
    }
}
