package org.carerota.operators.rules;

import java.util.List;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A visit would like some skills, and a caregiver some areas. */
record SoftMatchRule(RuleContext context) implements Rule.OfSeat {
    static boolean isOn(Problem problem) {
        return problem.counts(Term.MISSING_PREFERRED_SKILLS) || problem.counts(Term.OUTSIDE_PREFERRED_AREA);
    }

    @Override
    public long price(Visit visit, int index) {
        Caregiver caregiver = context.problem.caregiver(index);
        return caregiver.lacksOf(visit.preferredSkills()) * context.price(Term.MISSING_PREFERRED_SKILLS)
                + (caregiver.wouldRatherAvoid(visit.area()) ? context.price(Term.OUTSIDE_PREFERRED_AREA) : 0);
    }

    @Override
    public Object demand(Visit visit) {
        return List.of(visit.preferredSkills(), visit.area());
    }
}
