package org.carerota.operators.moves;

import org.carerota.model.problem.Horizon;
import org.carerota.model.travel.Travel;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Timesheet;
import org.carerota.operators.state.DayMeter;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** The few most promising places for a seat, cheapest first, by a guess that edits nothing. */
final class Openings {
    final int[] routeOf;
    final int[] seatBefore;
    final int[] startOf;
    final long[] guessOf;
    int count;

    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final DayMeter days;
    private final Advice advice;
    private final Timesheet timesheet;
    private int wanted;
    private boolean mayPush;
    // The visit that is being placed, and the gap that is being looked at.
    private int visit;
    private boolean isAnchored;
    private int tiedFrom;
    private int tiedTo;
    private int route;
    private int previous;
    private int next;
    private int legIn;
    private int legOut;

    Openings(State state, int capacity) {
        this.state = state;
        advice = state.rules.advice;
        visits = state.visits;
        routes = state.routes;
        days = state.days;
        timesheet = state.rules.context.timesheet;
        routeOf = new int[capacity + 1];
        seatBefore = new int[capacity + 1];
        startOf = new int[capacity + 1];
        guessOf = new long[capacity + 1];
    }

    /** A visit is anchored if another of its crew is there already, so that moving it pushes others. */
    void begin(int newVisit, boolean anchored, int most, boolean pushing) {
        mayPush = pushing;
        tiedFrom = 0;
        tiedTo = Horizon.NEVER;
        int[] ties = visits.ties[newVisit];
        for (int tie = 0; tie < ties.length; tie += 3) {
            if (routes.serves(ties[tie])) {
                tiedFrom = Math.max(tiedFrom, routes.start(ties[tie]) - ties[tie + 2]);
                tiedTo = Math.min(tiedTo, routes.start(ties[tie]) - ties[tie + 1]);
            }
        }
        visit = newVisit;
        isAnchored = anchored;
        wanted = most;
        count = 0;
    }

    void lookAt(int caregiver) {
        long base = state.seatPrices.of(visit, caregiver);
        if (base == State.BROKEN || !advice.admits(visit, caregiver)) {
            return;
        }
        route = state.shifts.routeFor(visit, caregiver);
        base += state.meetings.priceToJoin(visit, caregiver);
        if (routes.first(route) == Routes.NONE) {
            base = Rule.plus(base, advice.priceOfDays(caregiver, 1L << (route - caregiver * state.shifts.days), 0));
        }
        if (base == State.BROKEN || (count == wanted && base >= guessOf[count - 1])) {
            return;
        }
        int firstShift = state.shifts.first(route);
        for (int shift = firstShift; shift < firstShift + state.shifts.count(route); shift++) {
            int earliest = Math.max(visits.earliest[visit], state.shifts.from[shift]);
            int latest = Math.min(visits.latest[visit], state.shifts.to[shift] - visits.duration[visit]);
            if (earliest <= latest) {
                lookBetween(caregiver, earliest, latest, base);
            }
        }
    }

    private void lookBetween(int caregiver, int earliest, int latest, long base) {
        int duration = visits.duration[visit];
        previous = Routes.NONE;
        do {
            next = routes.after(route, previous);
            int before = routes.visit(previous);
            int after = routes.visit(next);
            int opens = before == Routes.NONE ? 0 : visits.earliest[before] + visits.duration[before];
            if (opens > latest) {
                return;
            }
            if (after == Routes.NONE || visits.latest[after] >= earliest + duration) {
                legIn = state.legs.orHome(caregiver, before, visit);
                legOut = state.legs.orHome(caregiver, visit, after);
                int from = before == Routes.NONE ? earliest : Math.max(earliest, opens + legIn);
                int to = after == Routes.NONE ? latest : Math.min(latest, visits.latest[after] - legOut - duration);
                if (from <= to
                        && legIn + legOut < Travel.UNREACHABLE
                        && advice.allowsLeg(caregiver, legIn, before == Routes.NONE)
                        && advice.allowsLeg(caregiver, legOut, after == Routes.NONE)) {
                    long oldRate =
                            before == Routes.NONE || after == Routes.NONE ? advice.commutePrice : advice.travelPrice;
                    long journeys = legIn * (before == Routes.NONE ? advice.commutePrice : advice.travelPrice)
                            + legOut * (after == Routes.NONE ? advice.commutePrice : advice.travelPrice)
                            - state.legs.orHome(caregiver, before, after) * oldRate;
                    if (count < wanted || base + journeys < guessOf[count - 1]) {
                        chooseStart(from, to, base + journeys);
                    }
                }
            }
            previous = next;
        } while (previous != Routes.NONE);
    }

    /** The best start is the wished one, or close after the visit before, or close before the next. */
    private void chooseStart(int opens, int closes, long base) {
        boolean onStep = advice.down(visits.latest[visit]) >= visits.earliest[visit];
        int from = onStep ? advice.up(opens) : opens;
        int to = onStep ? advice.down(closes) : closes;
        if (from > to) {
            return;
        }
        int wish = isAnchored ? routes.start(visit) : state.visitMeter.wishedStart(visit, from);
        int arrives = previous == Routes.NONE ? wish : routes.end(routes.visit(previous)) + legIn;
        int leaves = next == Routes.NONE ? wish : routes.start(routes.visit(next)) - legOut - visits.duration[visit];
        long least = State.BROKEN;
        int best = 0;
        for (int choice = 0; choice < 3; choice++) {
            int aim = choice == 0 ? wish : choice == 1 ? advice.up(arrives) : advice.down(leaves);
            int start = Math.max(from, Math.min(to, Math.max(advice.up(tiedFrom), Math.min(advice.down(tiedTo), aim))));
            long guess = choice > 0 && aim == wish
                    ? State.BROKEN
                    : guess(
                            start,
                            previous == Routes.NONE ? 0 : start - arrives,
                            next == Routes.NONE ? 0 : leaves - start);
            if (guess < least) {
                least = guess;
                best = start;
            }
        }
        if (least != State.BROKEN) {
            keep(base + least, best);
        }
    }

    private long guess(int start, int waitBefore, int waitAfter) {
        int caregiver = state.shifts.caregiverOf[route];
        int longer;
        if (previous != Routes.NONE && next != Routes.NONE) {
            longer = Math.max(0, -waitBefore - waitAfter);
        } else {
            int leg = previous != Routes.NONE ? legIn : next != Routes.NONE ? legOut : 0;
            longer = leg + visits.duration[visit] + Math.max(0, waitBefore + waitAfter);
        }
        int rest = Math.max(
                next == days.seatAfterRest(route) && next != Routes.NONE ? 0 : days.rest(route),
                Math.max(waitBefore, waitAfter));
        int moreUnpaid = timesheet.unpaid(rest) - timesheet.unpaid(days.rest(route));
        int morePaid = longer - moreUnpaid;
        long hours = Rule.plus(
                advice.priceOfMore(route, morePaid),
                advice.priceOfVisit(route, start, start + visits.duration[visit], morePaid));
        if (hours == State.BROKEN) {
            return State.BROKEN;
        }
        // Pushing disturbs starts that were at their best, and may not succeed at all.
        int pushed = Math.max(0, -waitBefore)
                + Math.max(0, -waitAfter)
                + (isAnchored ? Math.abs(start - routes.start(visit)) : 0)
                + Math.max(0, Math.max(tiedFrom - start, start - tiedTo))
                + (previous == next ? 0 : Math.max(0, advice.restOwed(days.paid(route) + morePaid) - rest));
        if (pushed > 0 && !mayPush) {
            return State.BROKEN;
        }
        long price = days.paidPrice(caregiver);
        return price * morePaid
                + advice.priceOfUnpaid(timesheet.unpaid(days.rest(route)), timesheet.unpaid(rest))
                + hours
                + (price + advice.travelPrice) * pushed / 3
                + state.visitMeter.priceOfStart(visit, start);
    }

    private void keep(long guess, int start) {
        int at = count;
        for (; at > 0 && guessOf[at - 1] > guess; at--) {
            routeOf[at] = routeOf[at - 1];
            seatBefore[at] = seatBefore[at - 1];
            startOf[at] = startOf[at - 1];
            guessOf[at] = guessOf[at - 1];
        }
        routeOf[at] = route;
        seatBefore[at] = previous;
        startOf[at] = start;
        guessOf[at] = guess;
        count = Math.min(wanted, count + 1);
    }
}
