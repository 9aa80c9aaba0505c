package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** A client who asks for a woman, or for a man, gets nobody else. */
record GenderRule(RuleContext context) implements Rule.OfSeat {
    /** The wish itself is never questioned. */
    private static final Remedy STATING = new Remedy(
            "wrong gender",
            100,
            need -> "%s is %s and the column gender said so"
                    .formatted(need.who(), need.visit().crewNeeds().gender().key()));

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> visit.crewNeeds().gender() != Gender.UNSTATED);
    }

    @Override
    public long price(Visit visit, int caregiver) {
        return visit.crewNeeds().hasGender(context.problem.caregiver(caregiver))
                ? 0
                : context.object(isUnstated(caregiver) ? STATING : Remedy.NONE, caregiver, 0);
    }

    @Override
    public Object demand(Visit visit) {
        return visit.crewNeeds().gender();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        String asked = visit.crewNeeds().gender().key() + " as the client asks";
        return Optional.of(new Requirement(
                caregiver -> price(visit, caregiver) != BROKEN,
                "is " + asked,
                caregiver -> (isUnstated(caregiver) ? "is not known to be " : "is not ") + asked));
    }

    private boolean isUnstated(int caregiver) {
        return context.problem.caregiver(caregiver).gender() == Gender.UNSTATED;
    }
}
