package org.carerota.operators.timing;

import org.carerota.model.problem.Horizon;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.state.DayMeter;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/**
 * Lowers the cost of starts by descent. A visit slides with the <i>block</i> of all that it would push, in its own
 * route and through double-ups and links in others, for as long as paid time and preferences together get cheaper.
 */
public final class Slides {
    private static final int LARGEST_BLOCK = 14;
    private static final int MOST_STEPS = 4;

    private final State state;
    private final VisitTable visits;
    private final Routes routes;
    private final DayMeter days;
    private final Advice advice;
    private final Leeway leeway;
    private final IndexSet block;

    /** What the block's first step costs, and for how many ticks that holds. */
    private long slope;

    private int step;

    public Slides(State state) {
        this.state = state;
        visits = state.visits;
        routes = state.routes;
        days = state.days;
        advice = state.rules.advice;
        leeway = new Leeway(state);
        block = new IndexSet(visits.count);
    }

    /** Slides each run of back-to-back visits in a settled route, if the route itself would gain by it. */
    public void tidy(int route) {
        int afterRest = days.hasUnpaidRest(route) ? days.seatAfterRest(route) : Routes.NONE;
        int tick = advice.step();
        long price = priceOfTime(route);
        int head = routes.first(route);
        // What a step later, and a step earlier, would cost. The first run's start and the last one's end bound the
        // pay.
        long later = -price;
        long earlier = price;
        for (int seat = head; seat != Routes.NONE; seat = routes.next(seat)) {
            int visit = routes.visit(seat);
            int start = routes.start(visit);
            long now = advice.priceOfStart(visit, start);
            later += advice.priceOfStart(visit, start + tick) - now;
            earlier += advice.priceOfStart(visit, start - tick) - now;
            int next = routes.next(seat);
            if (next == Routes.NONE || leeway.gap(seat, next, 1) - leeway.slack(seat, next, 1) >= tick) {
                long bound = next == Routes.NONE ? price : next == afterRest ? price - tick * advice.unpaidPrice : 0;
                if (later + bound < 0) {
                    slide(routes.visit(head), 1);
                } else if (earlier - bound < 0) {
                    slide(visit, -1);
                }
                head = next;
                later = -bound;
                earlier = bound;
            }
        }
    }

    /** Of one step. */
    private long priceOfTime(int route) {
        long ofWeek = advice.priceOfMore(route, -advice.step());
        return advice.step() * (days.paidPrice(state.shifts.caregiverOf[route]) + advice.waitingPrice)
                - (ofWeek == State.BROKEN || days.paid(route) <= advice.step() ? 0 : ofWeek);
    }

    private void slide(int visit, int way) {
        for (int steps = 0; steps < MOST_STEPS && gather(visit, way) && slope < 0; steps++) {
            for (int i = 0; i < block.size(); i++) {
                routes.setStart(block.get(i), routes.start(block.get(i)) + way * step);
            }
        }
    }

    /** Finds the block, its slope and its step, and tells whether it can move at all. */
    private boolean gather(int leader, int way) {
        block.clear();
        block.add(leader);
        slope = 0;
        step = Horizon.NEVER;
        for (int i = 0; i < block.size(); i++) {
            int visit = block.get(i);
            step = Math.min(step, leeway.inWindow(visit, way));
            if (step <= 0 || block.size() > LARGEST_BLOCK) {
                return false;
            }
            weighStart(visit, way);
            for (int seat = visits.firstSeat[visit]; seat < visits.firstSeat[visit + 1]; seat++) {
                if (routes.route(seat) != Routes.NONE) {
                    weighSeat(seat, way);
                }
            }
            for (int tie = 0; tie < visits.ties[visit].length; tie += 3) {
                meet(visits.ties[visit][tie], leeway.inTie(visit, tie, way));
            }
        }
        return step > 0;
    }

    private void weighStart(int visit, int way) {
        int start = routes.start(visit);
        slope += advice.priceOfStart(visit, start + way * advice.step()) - advice.priceOfStart(visit, start);
        step = Math.min(step, advice.up(advice.straightFor(visit, start, way)));
    }

    private void weighSeat(int seat, int way) {
        int route = routes.route(seat);
        int ahead = routes.beside(seat, way);
        int behind = routes.beside(seat, -way);
        int afterRest = days.seatAfterRest(route);
        boolean restAhead = ahead != Routes.NONE && afterRest == (way > 0 ? ahead : seat);
        boolean restBehind = behind != Routes.NONE && afterRest == (way > 0 ? seat : behind);
        boolean unpaid = days.hasUnpaidRest(route);
        int outer = (ahead == Routes.NONE ? 1 : 0) - (behind == Routes.NONE ? 1 : 0);
        int inner = unpaid ? (restAhead ? 1 : 0) - (restBehind ? 1 : 0) : 0;
        slope += outer + inner == 0 ? 0 : (outer + inner) * priceOfTime(route);
        slope -= advice.unpaidPrice * inner * advice.step();
        step = Math.min(step, leeway.inRoute(seat, way));
        if (ahead != Routes.NONE) {
            int kept = unpaid ? state.rules.context.timesheet.unpaidRest : advice.restOwed(days.paid(route));
            meet(
                    routes.visit(ahead),
                    advice.down(leeway.gap(seat, ahead, way)
                            - Math.max(leeway.slack(seat, ahead, way), restAhead ? kept : 0)));
        }
    }

    private void meet(int visit, int distance) {
        if (distance <= 0) {
            block.add(visit);
        } else if (!block.contains(visit)) {
            step = Math.min(step, distance);
        }
    }
}
