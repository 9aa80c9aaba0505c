package org.carerota.operators.rules;

import java.util.List;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** Some caregivers are paid by the visit. */
record VisitFeeRule(RuleContext context) implements Rule.OfSeat {
    @Override
    public long price(Visit visit, int caregiver) {
        return context.problem
                .objective()
                .price(Term.PAID_VISITS, context.problem.caregiver(caregiver).visitPay());
    }

    @Override
    public Object demand(Visit visit) {
        return List.of();
    }
}
