package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** Collects the amounts and the faults that the rules find. */
final class Ledger {
    private final Problem problem;
    private final long[] amounts = new long[Term.values().length];
    private final long[] units = new long[Term.values().length];
    private final Set<Term> explained = EnumSet.noneOf(Term.class);
    private final List<Fault> faults = new ArrayList<>();
    private IntPredicate forgiven = visit -> false;

    Ledger(Problem problem) {
        this.problem = problem;
    }

    /** From here on, a fault of these visits alone is not entered. Its price is. */
    void forgive(IntPredicate visits) {
        forgiven = visits;
    }

    void add(Term term, long amount) {
        add(term, amount, 1);
    }

    void add(Term term, long amount, double multiplier) {
        amounts[term.ordinal()] += amount;
        units[term.ordinal()] += amount * problem.objective().price(term, multiplier);
    }

    void addLength(Term term, int metres) {
        amounts[term.ordinal()] += metres;
        units[term.ordinal()] += problem.objective().price(term, metres / 1000.0);
    }

    /** For a term that is the highest of its amounts. */
    void raise(Term term, long amount) {
        add(term, Math.max(0, amount - amounts[term.ordinal()]));
    }

    /** Counts one of a term, which is this fault where the term is hard. */
    void count(Term term, Fault fault) {
        add(term, 1);
        if (problem.objective().isHard(term)) {
            explained.add(term);
            fault(fault);
        }
    }

    /** A limit passed by so many ticks: always a fault, and under some profiles priced too. */
    void overstep(int ticks, Fault fault) {
        add(Term.BROKEN_MINUTES, ticks);
        fault(fault);
    }

    void fault(Fault fault) {
        if (fault.visits().isEmpty() || !fault.visits().stream().allMatch(forgiven::test)) {
            faults.add(fault);
        }
    }

    int faultCount() {
        return faults.size();
    }

    Verdict close(Schedule schedule) {
        Objective objective = problem.objective();
        Map<Term, Double> all = new EnumMap<>(Term.class);
        Map<Term, Double> terms = new EnumMap<>(Term.class);
        Map<Term, Double> costs = new EnumMap<>(Term.class);
        long cost = 0;
        long score = 0;
        faultUnexplainedTerms();
        add(Term.BROKEN_RULES, faults.size());
        for (Term term : Term.values()) {
            double shown = shown(term);
            all.put(term, shown);
            if (objective.weighted().contains(term) && problem.canIncur(term)) {
                terms.put(term, shown);
                costs.put(term, objective.cost(units[term.ordinal()]));
                cost += units[term.ordinal()];
            }
            score += term.countsFaults() ? 0 : units[term.ordinal()];
        }
        List<Integer> unassigned = problem.missed(schedule::serves).boxed().toList();
        return new Verdict(
                objective.cost(cost),
                score,
                terms,
                costs,
                all,
                faults.stream().map(fault -> fault.timedBy(schedule)).toList(),
                schedule.days(),
                unassigned);
    }

    private void faultUnexplainedTerms() {
        for (Term term : Term.values()) {
            if (problem.objective().isHard(term)
                    && !explained.contains(term)
                    && amounts[term.ordinal()]
                            > (term.isTime() ? problem.rules().tolerance() : 0)) {
                fault(new Fault(term.key(), Fault.NONE, Fault.NONE, List.of(), "must be 0, but is " + shown(term)));
            }
        }
    }

    private double shown(Term term) {
        long amount = amounts[term.ordinal()];
        return term.isTime() ? problem.horizon().minutes(amount) : amount / (term.isLength() ? 1000.0 : 1);
    }
}
