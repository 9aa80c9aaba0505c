package org.carerota.operators.explain;

import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** What keeps a caregiver from a visit at any time. Together these are {@link Problem#allows}. */
enum Bar {
    PIN,
    SKILL,
    AREA,
    REFUSAL,
    PREFERENCE;

    boolean stops(Problem problem, Visit visit, int index) {
        Caregiver caregiver = problem.caregiver(index);
        Objective objective = problem.objective();
        List<Integer> only = visit.only();
        return switch (this) {
            case PIN ->
                (visit.pinned().size() >= visit.staff() && !visit.pinned().contains(index))
                        || (only != null && !only.contains(index));
            case SKILL -> !caregiver.isQualifiedFor(visit) && objective.isHard(Term.QUALIFICATION);
            case AREA -> !caregiver.covers(visit.area()) && !objective.counts(Term.OUTSIDE_AREA);
            case REFUSAL ->
                problem.affinity().level(visit.client(), index) == Affinity.REFUSED
                        && objective.isHard(Term.INCOMPABILITIES);
            case PREFERENCE ->
                !visit.favourites().isEmpty()
                        && !visit.favourites().contains(index)
                        && objective.isHard(Term.CAREGIVER_PREFERENCES);
        };
    }

    /** What someone who passes it does, as in "no caregiver …". */
    String passing(Visit visit) {
        return switch (this) {
            case PIN -> "may take it over";
            case SKILL -> "has " + Words.skills(visit.skills(), Map.of());
            case AREA -> "serves " + visit.area();
            case REFUSAL -> "is accepted by the client (affinity above 0)";
            case PREFERENCE -> "is one whom the client asks for";
        };
    }

    /** What someone does whom it stops, as in "K1, who …". */
    String failing(Visit visit, Caregiver caregiver) {
        return switch (this) {
            case PIN -> "may not take it over";
            case SKILL -> "lacks " + Words.skills(visit.skills(), caregiver.skills());
            case AREA -> "does not serve " + visit.area();
            case REFUSAL -> "is refused by the client (affinity 0)";
            case PREFERENCE -> "is not one whom the client asks for";
        };
    }
}
