package org.carerota.operators.rules;

import java.util.Arrays;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Visit;

/** A caregiver rests from one day's last end to the next day's first start, also after the history. */
final class DailyRestRule implements Rule.OfNight, Rule.OfDay, Hints.Bound, Hints.Room {
    private static final Remedy LESS_REST = new Remedy(
            "too little rest",
            60,
            need -> "with " + need.size() + " less rest" + (need.visit().staff() == 1 ? "" : " for " + need.who())
                    + night(need));

    private final RuleContext context;
    private final PlanView plan;
    private final Timesheet timesheet;
    private final int[] least;

    /** By caregiver: when they ended on the day before the plan. */
    private final int[] endedBefore;

    DailyRestRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
        timesheet = context.timesheet;
        least = context.byCaregiver(Clause.MIN_REST_HOURS);
        endedBefore = new int[least.length];
        Arrays.fill(endedBefore, -Horizon.NEVER);
        for (OutsideCall call : context.problem.surroundings().calls()) {
            if (call.day() == -1 && call.caregiver() != OutsideCall.UNKNOWN) {
                endedBefore[call.caregiver()] = Math.max(endedBefore[call.caregiver()], call.end());
            }
        }
    }

    @Override
    public long priceOfNight(int route, int last, int first, int leg) {
        int caregiver = route / context.days;
        int lacking = timesheet.end(route)
                + timesheet.wayHome(route)
                + least[caregiver]
                + timesheet.wayOut(route + 1)
                - plan.start(first);
        return lacking > 0 && least[caregiver] > 0 && !context.hasBegun(first)
                ? context.object(LESS_REST, caregiver, lacking, last, first)
                : 0;
    }

    @Override
    public long price(Workday day) {
        int lacking = endedBefore[day.caregiver] + least[day.caregiver] + timesheet.wayOut(day.route) - day.start;
        return lacking > 0
                        && day.route == day.caregiver * context.days
                        && day.visits > 0
                        && least[day.caregiver] > 0
                        && !context.hasBegun(plan.visit(plan.first(day.route)))
                ? context.object(LESS_REST, day.caregiver, lacking)
                : 0;
    }

    @Override
    public int furthestStart(int seat, int way) {
        int visit = plan.visit(seat);
        if ((way > 0 ? plan.next(seat) : plan.previous(seat)) != PlanView.NONE) {
            return way * Horizon.NEVER;
        }
        return way > 0
                ? latestEnd(plan.route(seat))
                        - timesheet.wayHome(plan.route(seat))
                        - (plan.end(visit) - plan.start(visit))
                : earliestStart(plan.route(seat)) + timesheet.wayOut(plan.route(seat));
    }

    @Override
    public long priceOfVisit(int route, int start, int end, int morePaid) {
        return start < earliestStart(route) || end > latestEnd(route) ? BROKEN : 0;
    }

    private int earliestStart(int route) {
        int caregiver = route / context.days;
        if (least[caregiver] == 0 || route == caregiver * context.days) {
            return least[caregiver] == 0 ? -Horizon.NEVER : endedBefore[caregiver] + least[caregiver];
        }
        int last = plan.last(route - 1);
        return last == PlanView.NONE
                ? -Horizon.NEVER
                : plan.end(plan.visit(last)) + timesheet.wayHome(route - 1) + least[caregiver];
    }

    private int latestEnd(int route) {
        int caregiver = route / context.days;
        int first = least[caregiver] == 0 || route + 1 == (caregiver + 1) * context.days
                ? PlanView.NONE
                : plan.first(route + 1);
        return first == PlanView.NONE
                ? Horizon.NEVER
                : plan.start(plan.visit(first)) - timesheet.wayOut(route + 1) - least[caregiver];
    }

    private static String night(Need need) {
        Visit visit = need.visit();
        Visit other = need.other() == PlanView.NONE ? visit : need.problem().visit(need.other());
        int earlier = (other.starts().from() < visit.starts().from() ? other : visit).day();
        return need.other() == PlanView.NONE
                ? " after the day before the plan"
                : " after " + need.problem().horizon().dayNames().get(earlier);
    }
}
