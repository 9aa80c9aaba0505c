package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Travel;

/** In a replan, nobody sets out for a visit before hearing of it. */
record DepartureRule(RuleContext context) implements Rule.OfStep, Hints.Bound {
    private static final Remedy NOTICE =
            new Remedy("no time to set out", 300, need -> need.who() + " had heard of it " + need.size() + " sooner");

    static boolean isOn(Problem problem) {
        return problem.surroundings().now() != Surroundings.AHEAD;
    }

    @Override
    public long price(int caregiver, int from, int to, int leg, int gap) {
        int lacking = to == PlanView.NONE ? 0 : earliest(to, caregiver, leg) - context.plan.start(to);
        return lacking > 0 ? context.object(NOTICE, caregiver, lacking) : 0;
    }

    @Override
    public int furthestStart(int seat, int way) {
        PlanView plan = context.plan;
        int caregiver = plan.caregiver(seat);
        int visit = plan.visit(seat);
        return way > 0
                ? Horizon.NEVER
                : earliest(visit, caregiver, context.legs.orHome(caregiver, plan.visit(plan.previous(seat)), visit));
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        boolean isOver = visit.starts().to() < context.problem.surroundings().now();
        return Requirement.of(
                caregiver -> !isOver,
                "can start it in time, since its window closed before --now",
                "cannot start it before --now");
    }

    /** What has begun is not bound, and whoever was promised may be on the way. */
    private int earliest(int visit, int caregiver, int leg) {
        int now = context.problem.surroundings().now();
        Promise promise = context.problem.visit(visit).promise();
        if (context.plan.start(visit) < now || leg >= Travel.UNREACHABLE) {
            return -Horizon.NEVER;
        }
        return promise != null && promise.crew().contains(caregiver) ? Math.min(now + leg, promise.start()) : now + leg;
    }
}
