package org.carerota.operators.moves;

import org.carerota.operators.rules.Advice;
import org.carerota.operators.rules.Timesheet;
import org.carerota.operators.state.DayMeter;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * Guesses what timing makes of a stretch that is put in another's place. It measures the waiting and the overlaps that
 * would come of it if no start moved, and counts the more of them, the dearer it is to move a start.
 */
final class TimingGuess {
    // Fitted to the trades that were made and refused in weeks with loose and with steady starts.
    private static final double MOBILITY = 0.7;
    private static final double GAIN_ON_WAITING = 1.3;
    private static final double GAIN_ON_STARTS = 0.1;
    private static final double STARTS_PUSHED = 0.7;

    private final State state;
    private final Routes routes;
    private final DayMeter days;
    private final Advice advice;
    private final Timesheet timesheet;

    // Of the gaps that were last walked.
    private int longest;
    private int overlap;

    TimingGuess(State state) {
        this.state = state;
        routes = state.routes;
        days = state.days;
        advice = state.rules.advice;
        timesheet = state.rules.context.timesheet;
    }

    double guess(Stretch host, Stretch guests) {
        int route = host.route;
        int waiting = Math.max(0, days.waiting(route));
        int unpaid = timesheet.unpaid(days.rest(route));
        int idle = waiting + unpaid - sumGaps(host, host);
        int restElsewhere = longest < days.rest(route) ? days.rest(route) : 0;
        idle += sumGaps(host, guests);
        int newUnpaid = timesheet.unpaid(Math.max(longest, restElsewhere));
        double timePrice = advice.timePrice[host.caregiver] + advice.waitingPrice;
        double firmness = advice.shiftPrice / (1 + advice.shiftPrice + MOBILITY * timePrice);
        return timePrice
                        * (firmness * Math.max(0, idle - newUnpaid) - Math.min(1, GAIN_ON_WAITING * firmness) * waiting)
                + (double) advice.priceOfUnpaid(unpaid, newUnpaid)
                + STARTS_PUSHED * advice.shiftPrice * overlap
                - GAIN_ON_STARTS * (state.slack(route) - firmness * timePrice * waiting);
    }

    private int sumGaps(Stretch host, Stretch guests) {
        int sum = 0;
        longest = 0;
        overlap = 0;
        int at = routes.visit(host.before);
        for (int i = 0; i <= guests.size; i++) {
            int visit = i < guests.size ? guests.visit(i) : routes.visit(host.after);
            if (at != Routes.NONE && visit != Routes.NONE) {
                int gap = routes.start(visit) - routes.end(at) - state.legs.between(host.caregiver, at, visit);
                sum += gap;
                longest = Math.max(longest, gap);
                overlap += Math.max(0, -gap);
            }
            at = visit;
        }
        return sum;
    }
}
