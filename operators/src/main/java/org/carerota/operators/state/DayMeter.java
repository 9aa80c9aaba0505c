package org.carerota.operators.state;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Term;
import org.carerota.model.travel.Travel;

/** Prices a route: paid time, travel, shifts, rests and daily hours. Keeps what moves need to know of each. */
public final class DayMeter {
    private final VisitTable visits;
    private final ShiftTable shifts;
    private final Routes routes;
    private final Legs legs;
    private final Rules rules;
    private final Horizon horizon;
    private final Hours[] hours;
    private final long[] paidPrice;
    private final long carePrice;
    private final long travelPrice;
    private final long commutePrice;
    private final long shortPrice;
    private final long brokenPrice;
    private final Cells paid;
    private final Cells waiting;
    private final Cells rest;
    private final Cells seatAfterRest;

    DayMeter(Problem problem, VisitTable visits, ShiftTable shifts, Routes routes, Legs legs, Trail trail) {
        this.visits = visits;
        this.shifts = shifts;
        this.routes = routes;
        this.legs = legs;
        rules = problem.rules();
        horizon = problem.horizon();
        hours = problem.caregivers().stream().map(Caregiver::hours).toArray(Hours[]::new);
        Objective objective = problem.objective();
        // Overhead is paid time less care.
        long overheadPrice = objective.price(Term.OVERHEAD_MINUTES);
        paidPrice = problem.caregivers().stream()
                .mapToLong(caregiver -> objective.price(Term.PAID_MINUTES, caregiver.pay()) + overheadPrice)
                .toArray();
        carePrice = objective.price(Term.CARE_MINUTES) - overheadPrice;
        travelPrice = objective.price(Term.TRAVEL_MINUTES);
        commutePrice = objective.price(Term.COMMUTE_MINUTES);
        shortPrice = objective.price(Term.SHORT_MINUTES);
        brokenPrice = objective.price(Term.BROKEN_MINUTES);
        paid = trail.cells(shifts.routes, 0);
        waiting = trail.cells(shifts.routes, 0);
        rest = trail.cells(shifts.routes, 0);
        seatAfterRest = trail.cells(shifts.routes, Routes.NONE);
    }

    public int paid(int route) {
        return paid.values[route];
    }

    /** Paid time that is neither care nor travel. */
    public int waiting(int route) {
        return waiting.values[route];
    }

    /** The length of the longest rest. */
    public int rest(int route) {
        return rest.values[route];
    }

    /** The seat that ends the longest rest; {@link Routes#NONE} in a route of fewer than two. */
    public int seatAfterRest(int route) {
        return seatAfterRest.values[route];
    }

    public boolean hasUnpaidRest(int route) {
        return rest(route) >= rules.unpaidRest();
    }

    public long paidPrice(int caregiver) {
        return paidPrice[caregiver];
    }

    public Hours hours(int caregiver) {
        return hours[caregiver];
    }

    long price(int route) {
        int seat = routes.first(route);
        if (seat == Routes.NONE) {
            keep(route, 0, 0, 0, Routes.NONE);
            return 0;
        }
        int caregiver = shifts.caregiverOf[route];
        int firstVisit = routes.visit(seat);
        int visit = firstVisit;
        int end = routes.end(visit);
        int care = visits.duration[visit];
        int travel = 0;
        int overlap = 0;
        int longest = Integer.MIN_VALUE;
        int afterLongest = Routes.NONE;
        boolean sound = true;
        boolean inShifts = shifts.holding(route, routes.start(visit), end) != ShiftTable.NONE;
        while ((seat = routes.next(seat)) != Routes.NONE) {
            int next = visits.visitOfSeat[seat];
            int leg = legs.between(caregiver, visit, next);
            int gap = routes.start(next) - routes.end(visit) - leg;
            if (gap < -rules.tolerance()) {
                sound &= leg < Travel.UNREACHABLE && routes.isBefore(visit, next);
                overlap = Math.min(Travel.UNREACHABLE, overlap - gap);
            }
            if (gap > longest) {
                longest = gap;
                afterLongest = seat;
            }
            inShifts &= shifts.holding(route, routes.start(next), routes.end(next)) != ShiftTable.NONE;
            travel += leg;
            care += visits.duration[next];
            end = Math.max(end, routes.end(next));
            visit = next;
        }
        longest = Math.max(0, longest);
        int paidTime = end - routes.start(firstVisit) - (longest >= rules.unpaidRest() ? longest : 0);
        keep(route, paidTime, paidTime - care - travel, longest, afterLongest);
        int commute = legs.fromHome(caregiver, firstVisit) + legs.toHome(caregiver, visit);
        long limits =
                priceOfLimits(route, overlap + (inShifts ? 0 : outsideShift(route, routes.start(firstVisit), end)));
        if (!sound
                || commute >= Travel.UNREACHABLE
                || limits == State.BROKEN
                || (!inShifts && shifts.count(route) != 1)) {
            return State.BROKEN;
        }
        return paidPrice[caregiver] * paidTime
                + carePrice * care
                + travelPrice * travel
                + commutePrice * commute
                + limits;
    }

    /** The price of the night between a route and the same caregiver's next. */
    long priceOfNight(int route) {
        int last = routes.visit(routes.last(route));
        int first = last == Routes.NONE ? Routes.NONE : routes.visit(routes.first(route + 1));
        if (first == Routes.NONE) {
            return 0;
        }
        int leg = legs.between(shifts.caregiverOf[route], last, first);
        int lacking = routes.end(last) + horizon.overnight(leg) - routes.start(first);
        return lacking <= rules.tolerance() ? 0 : rules.limitsPriced() ? brokenPrice * lacking : State.BROKEN;
    }

    private int outsideShift(int route, int start, int end) {
        int shift = shifts.first(route);
        return shifts.count(route) == 1
                ? Math.max(0, shifts.from[shift] - start) + Math.max(0, end - shifts.to[shift])
                : 0;
    }

    private long priceOfLimits(int route, int brokenSoFar) {
        Hours limits = hours[shifts.caregiverOf[route]];
        int under = Math.max(0, limits.minDay() - paid(route));
        int broken = brokenSoFar + Math.max(0, paid(route) - limits.maxDay()) + (rules.limitsPriced() ? under : 0);
        boolean lacksBreak = paid(route) > rules.breakAfter() && rest(route) < rules.breakLength();
        return lacksBreak || (broken > 0 && !rules.limitsPriced())
                ? State.BROKEN
                : shortPrice * under + brokenPrice * broken;
    }

    private void keep(int route, int paidTime, int waitingTime, int longestRest, int afterRest) {
        paid.set(route, paidTime);
        waiting.set(route, waitingTime);
        rest.set(route, longestRest);
        seatAfterRest.set(route, afterRest);
    }
}
