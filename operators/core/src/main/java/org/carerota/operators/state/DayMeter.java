package org.carerota.operators.state;

import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.operators.rules.Cells;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Rulebook;
import org.carerota.operators.rules.Timesheet;
import org.carerota.operators.rules.Trail;
import org.carerota.operators.rules.Workday;

/** Walks a route, and asks the rules about each step and the day's summary. Keeps what moves need to know of it. */
public final class DayMeter {
    private final Problem problem;
    private final VisitTable visits;
    private final ShiftTable shifts;
    private final Routes routes;
    private final Legs legs;
    private final Rulebook rules;
    private final Timesheet timesheet;
    private final Workday day = new Workday();
    private final Cells waiting;
    private final Cells rest;
    private final Cells seatAfterRest;

    DayMeter(State state, Trail trail) {
        problem = state.problem;
        visits = state.visits;
        shifts = state.shifts;
        routes = state.routes;
        legs = state.legs;
        rules = state.rules;
        timesheet = rules.context.timesheet;
        waiting = trail.cells(shifts.routes, 0);
        rest = trail.cells(shifts.routes, 0);
        seatAfterRest = trail.cells(shifts.routes, Routes.NONE);
    }

    public int paid(int route) {
        return timesheet.paid(route);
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
        return timesheet.unpaid(rest(route)) > 0;
    }

    public long paidPrice(int caregiver) {
        return rules.advice.timePrice[caregiver];
    }

    public Hours hours(int caregiver) {
        return problem.caregiver(caregiver).hours();
    }

    long price(int route) {
        int caregiver = shifts.caregiverOf[route];
        int seat = routes.first(route);
        int visit = routes.visit(seat);
        day.route = route;
        day.caregiver = caregiver;
        day.visits = seat == Routes.NONE ? 0 : 1;
        day.start = seat == Routes.NONE ? 0 : routes.start(visit);
        day.end = seat == Routes.NONE ? 0 : routes.end(visit);
        day.care = day.end - day.start;
        int travel = 0;
        int longest = Integer.MIN_VALUE;
        int afterLongest = Routes.NONE;
        long price = 0;
        if (seat != Routes.NONE) {
            day.wayOut = legs.fromHome(caregiver, visit);
            price = rules.priceOfStep(caregiver, Routes.NONE, visit, day.wayOut, 0);
            while ((seat = routes.next(seat)) != Routes.NONE) {
                int next = visits.visitOfSeat[seat];
                int leg = legs.between(caregiver, visit, next);
                int gap = routes.start(next) - routes.end(visit) - leg;
                price = Rule.plus(price, rules.priceOfStep(caregiver, visit, next, leg, gap));
                if (gap > longest) {
                    longest = gap;
                    afterLongest = seat;
                }
                travel += leg;
                day.goOn(leg);
                day.care += visits.duration[next];
                day.end = Math.max(day.end, routes.end(next));
                visit = next;
            }
            day.wayHome = legs.toHome(caregiver, visit);
            price = Rule.plus(price, rules.priceOfStep(caregiver, visit, Routes.NONE, day.wayHome, 0));
        }
        day.longestRest = Math.max(0, longest);
        timesheet.enter(day);
        waiting.set(route, day.paid - day.care - travel);
        rest.set(route, day.longestRest);
        seatAfterRest.set(route, afterLongest);
        return Rule.plus(price, rules.priceOfDay(day));
    }

    /** The price of the night between a route and the same caregiver's next. */
    long priceOfNight(int route) {
        int last = routes.visit(routes.last(route));
        int first = last == Routes.NONE ? Routes.NONE : routes.visit(routes.first(route + 1));
        return first == Routes.NONE
                ? 0
                : rules.priceOfNight(route, last, first, legs.between(shifts.caregiverOf[route], last, first));
    }
}
