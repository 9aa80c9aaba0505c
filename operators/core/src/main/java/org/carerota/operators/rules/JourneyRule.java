package org.carerota.operators.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Travel;

/** Travel has a price, and there is a way and time enough from each visit to the next. */
final class JourneyRule implements Rule.OfStep, Hints.Legs {
    private static final Remedy WAY = new Remedy(
            "unreachable",
            400,
            need -> "the travel table had a way between it and "
                    + (need.other() == PlanView.NONE ? need.who() + "'s home" : need.otherName()));

    private record Way(Mode mode, int place, boolean inwards) {}

    private final RuleContext context;
    private final long travelPrice;
    private final long commutePrice;
    private final int tolerance;
    private final Map<Way, Boolean> ways = new HashMap<>();

    JourneyRule(RuleContext context) {
        this.context = context;
        travelPrice = context.price(Term.TRAVEL_MINUTES);
        commutePrice = context.price(Term.COMMUTE_MINUTES);
        tolerance = context.problem.rules().tolerance();
    }

    @Override
    public long price(int caregiver, int from, int to, int leg, int gap) {
        if (leg >= Travel.UNREACHABLE) {
            return context.hasBegun(from, to)
                    ? 0
                    : context.object(
                            WAY, caregiver, 0, from == PlanView.NONE ? to : from, from == PlanView.NONE ? from : to);
        }
        long price = leg * priceOfTravel(from == PlanView.NONE || to == PlanView.NONE);
        return gap >= -tolerance
                ? price
                : context.plan.isBefore(from, to) ? Rule.plus(price, context.clash(caregiver, from, to, -gap)) : BROKEN;
    }

    @Override
    public long priceOfTravel(boolean commutes) {
        return commutes ? commutePrice : travelPrice;
    }

    /** From home or, since the direct way need not be the only one, from any other client; and likewise onwards. */
    @Override
    public Optional<Requirement> requirement(Visit visit) {
        Problem problem = context.problem;
        return Requirement.of(
                index -> {
                    Caregiver caregiver = problem.caregiver(index);
                    return (problem.leg(caregiver, caregiver.home(), visit.place()) < Travel.UNREACHABLE
                                    || exists(new Way(caregiver.mode(), visit.place(), true)))
                            && (problem.leg(caregiver, visit.place(), caregiver.finish()) < Travel.UNREACHABLE
                                    || exists(new Way(caregiver.mode(), visit.place(), false)));
                },
                "has a way there and back in the travel table",
                "has no way there and back in the travel table");
    }

    private boolean exists(Way way) {
        Travel travel = context.problem.travel();
        return ways.computeIfAbsent(
                way,
                unused -> context.problem.visits().stream()
                        .mapToInt(Visit::place)
                        .filter(other -> other != way.place())
                        .map(other -> way.inwards()
                                ? travel.ticks(way.mode(), other, way.place())
                                : travel.ticks(way.mode(), way.place(), other))
                        .anyMatch(leg -> leg < Travel.UNREACHABLE));
    }
}
