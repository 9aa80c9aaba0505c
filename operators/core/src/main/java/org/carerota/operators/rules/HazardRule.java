package org.carerota.operators.rules;

import java.util.Optional;
import java.util.TreeSet;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Nobody comes to a home that has something in it which they avoid. */
record HazardRule(RuleContext context) implements Rule.OfSeat {
    private static final Remedy PRECAUTION = new Remedy(
            "avoided hazard",
            400,
            need -> "%s could be kept safe from the hazard (%s)"
                    .formatted(need.who(), avoided(need.problem(), need.visit(), need.caregiver())));

    static boolean isOn(Problem problem) {
        return problem.visits().stream()
                .anyMatch(visit -> !visit.crewNeeds().hazards().isEmpty());
    }

    @Override
    public long price(Visit visit, int caregiver) {
        return visit.crewNeeds().endangers(context.problem.caregiver(caregiver))
                ? context.object(PRECAUTION, caregiver, 0)
                : 0;
    }

    @Override
    public Object demand(Visit visit) {
        return visit.crewNeeds().hazards();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Optional.of(new Requirement(
                caregiver -> price(visit, caregiver) != BROKEN,
                "can work with the home's hazards (%s)"
                        .formatted(String.join(
                                ", ", new TreeSet<>(visit.crewNeeds().hazards()))),
                caregiver -> "avoids " + avoided(context.problem, visit, caregiver)));
    }

    private static String avoided(Problem problem, Visit visit, int caregiver) {
        return Words.list(visit.crewNeeds().avoidedBy(problem.caregiver(caregiver)));
    }
}
