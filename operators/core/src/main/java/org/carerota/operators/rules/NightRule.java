package org.carerota.operators.rules;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Travel;

/** There is time to get from a day's last visit to the next day's first. */
record NightRule(RuleContext context) implements Rule.OfNight, Hints.Bound {
    /** Most plans have hours between any day's last visit and the next day's first. */
    static boolean isOn(Problem problem) {
        Horizon horizon = problem.horizon();
        int earliest = problem.visits().stream()
                .mapToInt(visit -> visit.starts().from() - horizon.midnight(visit.day()))
                .min()
                .orElse(0);
        int longestWay = horizon.overnight(Travel.UNREACHABLE - 1);
        boolean endsLate = problem.visits().stream()
                .anyMatch(visit -> visit.starts().to() + visit.duration() + longestWay
                        > horizon.midnight(visit.day() + 1) + earliest);
        // A night shift may take the next day's visits, unless a shift of that day holds them too.
        return horizon.days() > 1
                && (endsLate
                        || problem.caregivers().stream()
                                .anyMatch(caregiver -> caregiver.shifts().stream()
                                                .anyMatch(shift ->
                                                        shift.to() > horizon.midnight(shift.day() + 1) + earliest)
                                        && !caregiver.shifts().equals(Caregiver.always(horizon))));
    }

    @Override
    public long priceOfNight(int route, int last, int first, int leg) {
        int lacking = context.plan.end(last) + context.problem.horizon().overnight(leg) - context.plan.start(first);
        return lacking <= context.problem.rules().tolerance()
                ? 0
                : context.clash(route / context.days, last, first, lacking);
    }

    @Override
    public int furthestStart(int seat, int way) {
        PlanView plan = context.plan;
        Problem problem = context.problem;
        int route = plan.route(seat);
        boolean bordersNight = way > 0
                ? plan.last(route) == seat && (route + 1) % context.days > 0
                : plan.first(route) == seat && route % context.days > 0;
        int other = bordersNight ? plan.visit(way > 0 ? plan.first(route + 1) : plan.last(route - 1)) : PlanView.NONE;
        if (other == PlanView.NONE) {
            return way * Horizon.NEVER;
        }
        int earlier = way > 0 ? plan.visit(seat) : other;
        int leg = context.legs.orHome(plan.caregiver(seat), earlier, way > 0 ? other : plan.visit(seat));
        return plan.start(other)
                - way * (problem.visit(earlier).duration() + problem.horizon().overnight(leg));
    }
}
