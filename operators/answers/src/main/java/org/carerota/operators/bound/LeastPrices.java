package org.carerota.operators.bound;

import java.util.List;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/**
 * The least that things cost, in the objective's units.
 *
 * @param tick a paid tick of the cheapest caregiver
 * @param care what a tick of care costs besides; negative where overhead has a price, which {@code tick} includes
 */
record LeastPrices(long tick, long care, long broken, long travel, long caregiver) {
    static final List<Term> TERMS = List.of(
            Term.PAID_MINUTES,
            Term.CARE_MINUTES,
            Term.OVERHEAD_MINUTES,
            Term.BROKEN_MINUTES,
            Term.TRAVEL_MINUTES,
            Term.CAREGIVERS);

    static LeastPrices of(Problem problem) {
        Objective objective = problem.objective();
        double leastPay =
                problem.caregivers().stream().mapToDouble(Caregiver::pay).min().orElse(1);
        long overhead = objective.price(Term.OVERHEAD_MINUTES);
        return new LeastPrices(
                objective.price(Term.PAID_MINUTES, leastPay) + overhead,
                objective.price(Term.CARE_MINUTES) - overhead,
                objective.price(Term.BROKEN_MINUTES),
                objective.price(Term.TRAVEL_MINUTES),
                objective.price(Term.CAREGIVERS));
    }

    /** Nothing for a hard term, which no valid plan incurs. */
    static long of(Problem problem, Term term) {
        return problem.objective().isHard(term) ? 0 : problem.objective().price(term);
    }

    /** Of going from one visit to another that starts so long after its end; they overlap if the gap is negative. */
    long link(int gap, int leg) {
        return tick * gap + travel * leg + broken * Math.max(0, leg - gap);
    }
}
