package org.carerota.operators.rules;

import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.travel.Travel;

/** The length of each journey has a price. Moves reckon in time, so they are told its price at the usual speed. */
final class MileageRule implements Rule.OfStep, Hints.Legs {
    private static final int SAMPLED_JOURNEYS = 200;

    private final Problem problem;
    private final Itinerary legs;
    private final long priceOfTick;

    MileageRule(RuleContext context) {
        problem = context.problem;
        legs = context.legs;
        priceOfTick = usualPriceOfTick();
    }

    @Override
    public long price(int index, int from, int to, int leg, int gap) {
        if (legs.driver(index, from, to) != Plan.NOBODY) {
            return 0;
        }
        Caregiver caregiver = problem.caregiver(index);
        return price(
                caregiver,
                from == PlanView.NONE ? caregiver.home() : problem.visit(from).place(),
                to == PlanView.NONE ? caregiver.finish() : problem.visit(to).place());
    }

    @Override
    public long priceOfTravel(boolean commutes) {
        return priceOfTick;
    }

    private long price(Caregiver caregiver, int from, int to) {
        return problem.objective().price(Term.DISTANCE_KM, problem.metres(caregiver, from, to) / 1000.0);
    }

    private long usualPriceOfTick() {
        int visits = problem.caregivers().isEmpty() ? 0 : problem.visits().size();
        long price = 0;
        long ticks = 0;
        for (int visit = 1; visit < visits; visit += 1 + visits / SAMPLED_JOURNEYS) {
            Caregiver caregiver = problem.caregiver(visit % problem.caregivers().size());
            int from = problem.visit(visit / 2).place();
            int to = problem.visit(visit).place();
            int leg = problem.leg(caregiver, from, to);
            if (leg < Travel.UNREACHABLE) {
                price += price(caregiver, from, to);
                ticks += leg;
            }
        }
        return price / Math.max(1, ticks);
    }
}
