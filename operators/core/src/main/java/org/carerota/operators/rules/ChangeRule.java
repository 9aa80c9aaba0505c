package org.carerota.operators.rules;

import java.util.Optional;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** In a replan, each seat with another caregiver than was promised has a price, and so has each at another time. */
record ChangeRule(RuleContext context) implements Rule.OfSeat, Rule.OfVisit, Hints.Start {
    static void cut(Border border) {
        for (int visit : border.visits) {
            Promise promise = border.problem.visit(visit).promise();
            if (promise != null) {
                border.edit(visit).promise(new Promise(border.numbers(promise.crew()), promise.start()));
            }
        }
    }

    @Override
    public long price(Visit visit, int caregiver) {
        Promise promise = visit.promise();
        return promise == null || promise.crew().contains(caregiver) ? 0 : context.price(Term.CHANGED_CAREGIVERS);
    }

    @Override
    public Object demand(Visit visit) {
        return Optional.ofNullable(visit.promise()).map(Promise::crew);
    }

    @Override
    public long price(int visit) {
        return context.plan.serves(visit) ? priceOfStart(visit, context.plan.start(visit)) : 0;
    }

    @Override
    public long priceOfStart(int visit, int start) {
        return wish(visit, start) == start
                ? 0
                : context.price(Term.MOVED_VISITS)
                        * context.problem.visit(visit).staff();
    }

    @Override
    public int wish(int visit, int start) {
        Promise promise = context.problem.visit(visit).promise();
        return promise == null ? start : promise.start();
    }
}
