package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** A caregiver serves the visit's area, unless leaving it has a price. */
record AreaRule(RuleContext context) implements Rule.OfSeat {
    private static final Remedy WIDER_AREA = new Remedy(
            "outside the area",
            150,
            need -> need.who() + " served " + need.visit().area());

    @Override
    public long price(Visit visit, int caregiver) {
        long price = context.price(Term.OUTSIDE_AREA);
        return context.problem.caregiver(caregiver).covers(visit.area())
                ? 0
                : price != 0 ? price : context.object(WIDER_AREA, caregiver, 0);
    }

    @Override
    public Object demand(Visit visit) {
        return visit.area();
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Requirement.of(
                caregiver -> price(visit, caregiver) != BROKEN,
                "serves " + visit.area(),
                "does not serve " + visit.area());
    }
}
