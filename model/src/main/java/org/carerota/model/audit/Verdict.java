package org.carerota.model.audit;

import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Term;

/**
 * What {@link Audit} finds.
 *
 * @param score see {@link Objective}
 * @param terms how much there is of each weighted term, in minutes or as a count
 * @param costs what each weighted term adds to the cost
 * @param amounts like {@code terms}, but also of those that have no weight
 * @param days every day that is worked, by caregiver and day
 */
public record Verdict(
        double cost,
        long score,
        Map<Term, Double> terms,
        Map<Term, Double> costs,
        Map<Term, Double> amounts,
        List<Fault> faults,
        List<WorkingDay> days,
        List<Integer> unassigned) {
    public boolean valid() {
        return faults.isEmpty();
    }

    public double amount(Term term) {
        return amounts.getOrDefault(term, 0.0);
    }
}
