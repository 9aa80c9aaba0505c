package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** The less a client and a caregiver suit each other, the dearer; at 0 the client refuses. */
record AffinityRule(RuleContext context) implements Rule.OfSeat {
    @Override
    public long price(Visit visit, int caregiver) {
        int level = context.problem.affinity().level(visit.client(), caregiver);
        return Rule.plus(
                (Affinity.BEST - level) * context.price(Term.AFFINITY_SHORTFALL),
                level == Affinity.REFUSED ? context.priceOrObject(Term.INCOMPABILITIES, Remedy.NONE, caregiver) : 0);
    }

    @Override
    public Object demand(Visit visit) {
        return visit.client();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Requirement.of(
                caregiver -> price(visit, caregiver) != BROKEN,
                "is accepted by the client (affinity above 0)",
                "is refused by the client (affinity 0)");
    }
}
