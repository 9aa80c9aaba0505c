package org.carerota.operators.improve;

import org.carerota.model.problem.Horizon;
import org.carerota.model.travel.Travel;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Rule;
import org.carerota.operators.rules.Timesheet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/** The time between two seats of a route, and what it would cost to make a visit there. The route is settled. */
final class Gap {
    private static final int NONE = Routes.NONE;

    /** By how much a neighbour may be pushed. */
    final int mostPushed;

    int bestStart;

    private final State state;
    private final Routes routes;
    private final Advice advice;
    private final Timesheet timesheet;
    private final ChangedRows changed;

    // The visit.
    private int visit;
    private int duration;
    private int wish;

    // The gap: the seats around it, the starts that the shift allows, and those that the neighbours do.
    private int route;
    private int caregiver;
    private int previous;
    private int next;
    private int opens;
    private int closes;
    private int arrives;
    private int leaves;
    private int legIn;
    private int legOut;
    private int otherRest;
    private long least;

    Gap(ChangedRows changed, int mostPushed) {
        this.changed = changed;
        this.mostPushed = mostPushed;
        state = changed.state;
        routes = state.routes;
        advice = state.rules.advice;
        timesheet = state.rules.context.timesheet;
    }

    void offer(int newVisit, boolean anchored) {
        visit = newVisit;
        duration = state.visits.duration[visit];
        wish = anchored ? routes.start(visit) : state.visitMeter.wishedStart(visit, routes.start(visit));
    }

    /** Tells whether the visit could fit between two seats, as if none lay between them, with a start in this range. */
    boolean open(int inRoute, int earlierSeat, int laterSeat, int from, int to, boolean mayPush) {
        int before = routes.visit(earlierSeat);
        int after = routes.visit(laterSeat);
        int leeway = mayPush ? mostPushed : 0;
        arrives = before == NONE ? -Horizon.NEVER : routes.end(before);
        leaves = after == NONE ? Horizon.NEVER : routes.start(after) - duration;
        if (Math.max(from, arrives) > Math.min(to, leaves) + leeway) {
            return false;
        }
        route = inRoute;
        caregiver = state.shifts.caregiverOf[route];
        previous = earlierSeat;
        next = laterSeat;
        opens = from;
        closes = to;
        legIn = state.legs.orHome(caregiver, before, visit);
        legOut = state.legs.orHome(caregiver, visit, after);
        arrives += legIn;
        leaves -= legOut;
        return legIn + legOut < Travel.UNREACHABLE
                && Math.max(from, arrives) <= Math.min(to, leaves) + leeway
                && advice.allowsLeg(caregiver, legIn, before == NONE)
                && advice.allowsLeg(caregiver, legOut, after == NONE);
    }

    long priceOfLegs() {
        return legIn * (previous == NONE ? advice.commutePrice : advice.travelPrice)
                + legOut * (next == NONE ? advice.commutePrice : advice.travelPrice);
    }

    /** The best start is the wished one, or next to a neighbour, or an unpaid rest away from one. */
    long priceOfBestStart(long ceiling) {
        least = ceiling;
        otherRest = longestRestOutside();
        int wished = fitted(wish);
        consider(wished);
        considerBeside(wished, advice.up(arrives));
        considerBeside(wished, advice.down(leaves));
        considerBeside(wished, advice.up(arrives + timesheet.unpaidRest));
        considerBeside(wished, advice.down(leaves - timesheet.unpaidRest));
        return least < ceiling ? least : State.BROKEN;
    }

    private void considerBeside(int wished, int aim) {
        if (opens <= aim && aim <= closes && fitted(aim) != wished) {
            consider(fitted(aim));
        }
    }

    private int fitted(int aim) {
        int from = Math.max(opens, arrives);
        int to = Math.min(closes, leaves);
        if (from > to) {
            return Math.max(opens, Math.min(closes, aim));
        }
        return aim < from ? Math.min(to, advice.up(from)) : aim > to ? Math.max(from, advice.down(to)) : aim;
    }

    private void consider(int start) {
        int waitBefore = previous == NONE ? 0 : start - arrives;
        int waitAfter = next == NONE ? 0 : leaves - start;
        int first = previous == NONE ? start : routes.start(routes.visit(routes.first(route)));
        int last = next == NONE ? start + duration : routes.end(routes.visit(routes.last(route)));
        int rest = Math.max(otherRest, Math.max(waitBefore, waitAfter));
        int paid = last - first - timesheet.unpaid(rest);
        int morePaid = paid - state.days.paid(route);
        long price = advice.timePrice[caregiver] * morePaid
                + advice.priceOfUnpaid(timesheet.unpaid(state.days.rest(route)), timesheet.unpaid(rest))
                + changed.priceOf(visit, caregiver, start);
        if ((price >= least && morePaid >= 0) || -Math.min(waitBefore, waitAfter) > mostPushed) {
            return;
        }
        price = Rule.plus(price, advice.priceOfMore(route, morePaid));
        if (price < least) {
            price += advice.priceOfStart(visit, start)
                    + priceOfPush(previous, -1, -waitBefore)
                    + priceOfPush(next, 1, -waitAfter);
        }
        if (price < least && rest >= advice.restOwed(paid)) {
            price = Rule.plus(price, advice.priceOfVisit(route, start, start + duration, morePaid));
            bestStart = price < least ? start : bestStart;
            least = Math.min(least, price);
        }
    }

    private long priceOfPush(int seat, int way, int overlap) {
        if (overlap <= 0) {
            return 0;
        }
        int other = routes.visit(seat);
        int pushed = routes.start(other) + way * advice.up(overlap);
        return pushed < state.visits.earliest[other] || pushed > state.visits.latest[other]
                ? CheapestPlacings.PROHIBITIVE
                : changed.price * (state.visits.staff(other) - changed.of(other))
                        + advice.priceOfStart(other, pushed)
                        - advice.priceOfStart(other, routes.start(other));
    }

    private int longestRestOutside() {
        int longest = 0;
        for (int seat = previous; seat != NONE && routes.previous(seat) != NONE; seat = routes.previous(seat)) {
            longest = Math.max(longest, waitBeside(state, seat, -1));
        }
        for (int seat = next; seat != NONE && routes.next(seat) != NONE; seat = routes.next(seat)) {
            longest = Math.max(longest, waitBeside(state, seat, 1));
        }
        return longest;
    }

    /** The time after a seat (way +1) or before it (-1) that is not travel; negative if there is too little. */
    static int waitBeside(State state, int seat, int way) {
        Routes routes = state.routes;
        int earlier = routes.visit(way > 0 ? seat : routes.previous(seat));
        int later = routes.visit(way > 0 ? routes.next(seat) : seat);
        return routes.start(later) - routes.end(earlier) - state.legs.between(routes.caregiver(seat), earlier, later);
    }
}
