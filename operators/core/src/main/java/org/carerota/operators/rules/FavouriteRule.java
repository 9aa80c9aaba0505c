package org.carerota.operators.rules;

import java.util.List;
import java.util.Optional;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A client who asks for certain caregivers gets one of them. */
record FavouriteRule(RuleContext context) implements Rule.OfSeat {
    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> !visit.favourites().isEmpty());
    }

    /** No favourites would mean that all are welcome, so those outside are replaced by somebody who is not there. */
    static void cut(Border border) {
        for (int visit : border.visits) {
            List<Integer> all = border.problem.visit(visit).favourites();
            List<Integer> present = border.numbers(all);
            border.edit(visit).favourites(present.isEmpty() && !all.isEmpty() ? List.of(Plan.NOBODY) : present);
        }
    }

    @Override
    public long price(Visit visit, int caregiver) {
        return visit.favourites().isEmpty() || visit.favourites().contains(caregiver)
                ? 0
                : context.priceOrObject(Term.CAREGIVER_PREFERENCES, Remedy.NONE, caregiver);
    }

    @Override
    public Object demand(Visit visit) {
        return visit.favourites();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Requirement.of(
                caregiver -> price(visit, caregiver) != BROKEN,
                "is one whom the client asks for",
                "is not one whom the client asks for");
    }
}
