package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SoftLimits;
import org.carerota.model.problem.Term;

/** Each visit outside a caregiver's soft shifts has a price, and so has each tick of daily overtime. */
record SoftLimitRule(RuleContext context) implements Rule.OfDay, Hints.Room, Hints.Unguessable {
    static boolean isOn(Problem problem) {
        return problem.counts(Term.OUTSIDE_SHIFT) || problem.counts(Term.DAILY_OVERTIME_MINUTES);
    }

    @Override
    public long price(Workday day) {
        PlanView plan = context.plan;
        SoftLimits limits = context.problem.caregiver(day.caregiver).softLimits();
        long price = context.price(Term.DAILY_OVERTIME_MINUTES) * limits.overtime(day.paid);
        for (int seat = plan.first(day.route); seat != PlanView.NONE; seat = plan.next(seat)) {
            price += priceOfHours(limits, plan.start(plan.visit(seat)), plan.end(plan.visit(seat)));
        }
        return price;
    }

    @Override
    public long priceOfVisit(int route, int start, int end, int morePaid) {
        SoftLimits limits = context.problem.caregiver(route / context.days).softLimits();
        int paid = context.timesheet.paid(route);
        return priceOfHours(limits, start, end)
                + context.price(Term.DAILY_OVERTIME_MINUTES)
                        * (limits.overtime(paid + morePaid) - limits.overtime(paid));
    }

    @Override
    public boolean defiesGuesses() {
        return true;
    }

    private long priceOfHours(SoftLimits limits, int start, int end) {
        return limits.isOutsideShift(start, end) ? context.price(Term.OUTSIDE_SHIFT) : 0;
    }
}
