package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** Nobody makes a visit while on leave. Leave is cut out of the shifts too, but some profiles let those be passed. */
record LeaveRule(RuleContext context) implements Rule.OfDay {
    private static final Remedy RETURN = new Remedy("on leave", 600, need -> need.who() + " were not on leave");

    static boolean isOn(Problem problem) {
        return problem.caregivers().stream()
                .anyMatch(caregiver -> !caregiver.contract().leave().isEmpty());
    }

    @Override
    public long price(Workday day) {
        PlanView plan = context.plan;
        Contract contract = context.problem.caregiver(day.caregiver).contract();
        for (int seat = contract.isOnLeave(day.start, day.end) ? plan.first(day.route) : PlanView.NONE;
                seat != PlanView.NONE;
                seat = plan.next(seat)) {
            if (contract.isOnLeave(plan.start(plan.visit(seat)), plan.end(plan.visit(seat)))) {
                return context.object(isAwayThroughout(contract) ? Remedy.NONE : RETURN, day.caregiver, 0);
            }
        }
        return 0;
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        Window starts = visit.starts();
        return Requirement.of(
                caregiver -> context.problem.caregiver(caregiver).contract().leave().stream()
                        .noneMatch(
                                leave -> leave.from() < starts.from() + visit.duration() && starts.to() < leave.to()),
                "is free of leave then",
                "is on leave then");
    }

    /** As someone is who has left, or has not begun. */
    private boolean isAwayThroughout(Contract contract) {
        int end = context.problem.horizon().midnight(context.days);
        return contract.leave().stream().anyMatch(leave -> leave.from() <= 0 && leave.to() >= end);
    }
}
