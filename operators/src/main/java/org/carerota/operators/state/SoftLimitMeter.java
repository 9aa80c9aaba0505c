package org.carerota.operators.state;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SoftLimits;
import org.carerota.model.problem.Term;

/** Prices the visits of a route that lie outside the caregiver's soft shifts, and its daily overtime. */
final class SoftLimitMeter implements Meter {
    private final Routes routes;
    private final ShiftTable shifts;
    private final DayMeter days;
    private final SoftLimits[] limits;
    private final long outsidePrice;
    private final long overtimePrice;

    SoftLimitMeter(Problem problem, Routes routes, ShiftTable shifts, DayMeter days) {
        this.routes = routes;
        this.shifts = shifts;
        this.days = days;
        limits = problem.caregivers().stream().map(Caregiver::softLimits).toArray(SoftLimits[]::new);
        outsidePrice = problem.objective().price(Term.OUTSIDE_SHIFT);
        overtimePrice = problem.objective().price(Term.DAILY_OVERTIME_MINUTES);
    }

    static boolean isNeeded(Problem problem) {
        return problem.objective().counts(Term.OUTSIDE_SHIFT)
                || problem.objective().counts(Term.DAILY_OVERTIME_MINUTES);
    }

    @Override
    public long price(int route) {
        SoftLimits own = limits[shifts.caregiverOf[route]];
        long price = overtimePrice * own.overtime(days.paid(route));
        for (int seat = routes.first(route); outsidePrice != 0 && seat != Routes.NONE; seat = routes.next(seat)) {
            int visit = routes.visit(seat);
            price += own.isOutsideShift(routes.start(visit), routes.end(visit)) ? outsidePrice : 0;
        }
        return price;
    }

    @Override
    public long overall() {
        return 0;
    }
}
