package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.SplitDays;
import org.carerota.model.problem.Term;

/** A day with an unpaid rest counts in the score, so that no wait is stretched to save pay. */
record SplitDayRule(RuleContext context) implements Rule.OfDay, Hints.Time {
    @Override
    public long priceOfSplit() {
        return context.price(Term.SPLIT_DAYS);
    }

    @Override
    public long price(Workday day) {
        if (day.end - day.start == day.paid) {
            return 0;
        }
        Problem problem = context.problem;
        PlanView plan = context.plan;
        int first = plan.visit(plan.first(day.route));
        int second = plan.visit(plan.next(plan.first(day.route)));
        int last = plan.visit(plan.last(day.route));
        int beforeLast = plan.visit(plan.previous(plan.last(day.route)));
        boolean hasShortOuting = SplitDays.isShortOuting(
                        problem, plan.end(first) - plan.start(first), plan.start(second) - plan.end(first))
                || SplitDays.isShortOuting(
                        problem, plan.end(last) - plan.start(last), plan.start(last) - plan.end(beforeLast));
        return problem.objective()
                .price(Term.SPLIT_DAYS, SplitDays.weight(problem.caregiver(day.caregiver), hasShortOuting));
    }
}
