package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Nobody comes whom the client excludes. */
record ExclusionRule(RuleContext context) implements Rule.OfSeat {
    static boolean isOn(Problem problem) {
        return problem.visits().stream()
                .anyMatch(visit -> !visit.crewNeeds().excluded().isEmpty());
    }

    @Override
    public long price(Visit visit, int caregiver) {
        return visit.crewNeeds().excludes(context.problem.caregiver(caregiver))
                ? context.object(Remedy.NONE, caregiver, 0)
                : 0;
    }

    @Override
    public Object demand(Visit visit) {
        return visit.crewNeeds().excluded();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Requirement.of(
                caregiver -> price(visit, caregiver) != BROKEN,
                "is accepted by the client (excluded_caregivers)",
                "is excluded by the client");
    }
}
