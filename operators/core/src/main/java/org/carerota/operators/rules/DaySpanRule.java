package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Visit;

/** A day's first start and its last end are at most so far apart. */
final class DaySpanRule implements Rule.OfDay, Hints.Bound, Hints.Room {
    private static final Remedy WIDER_SPAN =
            new Remedy("day spread too wide", 40, need -> need.whose() + " day could span " + need.size() + " more");

    private final RuleContext context;
    private final PlanView plan;
    private final int[] most;

    DaySpanRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
        most = context.byCaregiver(Clause.MAX_SPAN_HOURS);
    }

    @Override
    public long price(Workday day) {
        int over = day.end - day.start + context.timesheet.commute(day.route) - most[day.caregiver];
        return over > 0 && !context.hasBegun(day) ? context.object(WIDER_SPAN, day.caregiver, over) : 0;
    }

    @Override
    public int furthestStart(int seat, int way) {
        if ((way > 0 ? plan.next(seat) : plan.previous(seat)) != PlanView.NONE) {
            return way * Horizon.NEVER;
        }
        int route = plan.route(seat);
        int span = plan.end(plan.visit(plan.last(route))) - plan.start(plan.visit(plan.first(route)));
        return plan.start(plan.visit(seat))
                + way * Math.max(0, most[route / context.days] - span - context.timesheet.commute(route));
    }

    @Override
    public long priceOfVisit(int route, int start, int end, int morePaid) {
        int first = plan.first(route);
        int span = first == PlanView.NONE
                ? end - start
                : Math.max(end, context.timesheet.end(route)) - Math.min(start, plan.start(plan.visit(first)));
        return span > most[route / context.days] ? BROKEN : 0;
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        String span =
                "have a day that spans " + context.problem.horizon().spell(visit.duration()) + " (max_span_hours)";
        return Requirement.of(caregiver -> visit.duration() <= most[caregiver], "may " + span, "may not " + span);
    }
}
