package org.carerota.operators.rules;

import java.util.Map;
import java.util.Optional;
import org.carerota.model.problem.SkillNames;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A caregiver has the skills that a visit needs. */
record SkillRule(RuleContext context) implements Rule.OfSeat {
    private static final Remedy TRAINING = new Remedy(
            "skill missing",
            300,
            need -> need.who() + " had "
                    + SkillNames.lacking(
                            need.visit().skills(),
                            need.problem().caregiver(need.caregiver()).skills()));

    @Override
    public long price(Visit visit, int caregiver) {
        return context.problem.caregiver(caregiver).isQualifiedFor(visit)
                ? 0
                : context.priceOrObject(Term.QUALIFICATION, TRAINING, caregiver);
    }

    @Override
    public Object demand(Visit visit) {
        return visit.skills();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Optional.of(new Requirement(
                caregiver -> price(visit, caregiver) != BROKEN,
                "has " + SkillNames.lacking(visit.skills(), Map.of()),
                caregiver -> "lacks "
                        + SkillNames.lacking(
                                visit.skills(),
                                context.problem.caregiver(caregiver).skills())));
    }
}
