package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitNames;
import org.carerota.model.problem.Window;

/**
 * One thing that would have to be different for a visit to fit.
 *
 * @param caregiver whom it concerns, or {@link PlanView#NONE}
 * @param amount by how many ticks, or how many
 * @param other the other visit that it concerns, or {@link PlanView#NONE}
 * @param otherStarts its start, or its window if it is left out
 */
public record Need(
        Remedy remedy, int caregiver, int amount, int other, Window otherStarts, Problem problem, Visit visit) {
    public double trouble() {
        return remedy.trouble() + problem.horizon().minutes(amount);
    }

    /** Whether it asks for the same, if perhaps for more or less of it. */
    public boolean isTwinOf(Need need) {
        return remedy.equals(need.remedy) && caregiver == need.caregiver && other == need.other;
    }

    public String spell() {
        return remedy.words().apply(this);
    }

    String who() {
        return problem.caregiver(caregiver).id();
    }

    /** Where the crew is one caregiver, it need not say whose shift, day or week it means. */
    String whose() {
        return visit.staff() == 1 ? "the" : who() + "'s";
    }

    String size() {
        return problem.horizon().spell(amount);
    }

    String otherName() {
        return VisitNames.of(problem, problem.visit(other), otherStarts);
    }
}
