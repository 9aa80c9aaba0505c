package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Hours within a contract that the law makes overtime count in the score. */
final class LegalOvertimeRule extends PaidWeekRule {
    private final Problem problem;
    private final long price;

    LegalOvertimeRule(RuleContext context) {
        super(context);
        problem = context.problem;
        price = context.price(Term.OVERTIME_IN_CONTRACT_MINUTES);
    }

    @Override
    long priceOfWeek(int week, int paid) {
        return price * problem.rules().workingTime().overtimeInContract(problem.caregiver(week / weeks), paid);
    }
}
