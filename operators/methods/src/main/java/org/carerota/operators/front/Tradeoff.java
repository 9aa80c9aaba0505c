package org.carerota.operators.front;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.settings.Spelling;

/** A problem whose terms are split into cost and the clients' welfare. */
public record Tradeoff(Problem problem, Set<Term> welfareTerms) {
    private static final String SETTING = "front.welfare_terms";

    /** A visit that is left out meets no unwelcome caregiver. If these were traded, the kindest plan would be empty. */
    private static final Set<Term> BREACHES = Set.of(Term.UNASSIGNED, Term.OPTIONAL_PATIENTS, Term.BROKEN_MINUTES);

    /** Which part of a {@link Point} a term counts towards. */
    public enum Side {
        BREACH,
        COST,
        WELFARE
    }

    /** Refuses a problem that has nothing on one of the sides. */
    public static Tradeoff of(Problem problem, Settings settings) {
        Tradeoff tradeoff = new Tradeoff(
                problem,
                settings.list(SETTING).stream().map(Tradeoff::termNamed).collect(Collectors.toUnmodifiableSet()));
        if (tradeoff.terms(Side.WELFARE).isEmpty()) {
            throw new BadInput("The profile puts no price on any term of " + SETTING + ", so there is nothing to trade."
                    + " Give one a weight, such as --set weight.affinity_shortfall=10, or use solve.");
        }
        if (tradeoff.terms(Side.COST).isEmpty()) {
            throw new BadInput("The profile prices only terms of " + SETTING + ", so there is nothing to trade."
                    + " Give another a weight, such as --set weight.paid_minutes=10, or use solve.");
        }
        return tradeoff;
    }

    public Side sideOf(Term term) {
        if (BREACHES.contains(term)
                || term.countsFaults()
                || problem.objective().isHard(term)) {
            return Side.BREACH;
        }
        return welfareTerms.contains(term) ? Side.WELFARE : Side.COST;
    }

    /** Those that have a price. */
    public List<Term> terms(Side side) {
        return Arrays.stream(Term.values())
                .filter(term -> problem.objective().counts(term) && sideOf(term) == side)
                .toList();
    }

    /** The problem in which welfare counts so many times as much, against cost, as in the profile. */
    public Problem leaning(double welfareWeight) {
        // Prices only go down, so that a breach stays dearer than all else; and never to 0, which can harden a rule.
        double factor = Math.min(welfareWeight, 1 / welfareWeight);
        Objective objective = problem.objective();
        for (Term term : terms(welfareWeight < 1 ? Side.WELFARE : Side.COST)) {
            objective = objective.scaled(List.of(term), Math.max(factor, 1.0 / objective.price(term)));
        }
        return problem.with(objective);
    }

    /** The welfare penalty as users see it. With {@link #costIn}, it adds up to the verdict's cost. */
    public double welfareIn(Verdict verdict) {
        return problem.objective().cost(welfareUnits(verdict));
    }

    public double costIn(Verdict verdict) {
        return problem.objective().cost(units(verdict.cost()) - welfareUnits(verdict));
    }

    private long welfareUnits(Verdict verdict) {
        return terms(Side.WELFARE).stream()
                .mapToLong(term -> units(verdict.costs().getOrDefault(term, 0.0)))
                .sum();
    }

    private long units(double cost) {
        return Math.round(cost * problem.objective().unitsPerCost());
    }

    private static Term termNamed(String key) {
        List<String> keys = Arrays.stream(Term.values()).map(Term::key).toList();
        if (!keys.contains(key)) {
            throw new BadInput("The setting %s names '%s', which is no term. Did you mean '%s'?"
                    .formatted(SETTING, key, Spelling.nearest(key, keys).orElse("")));
        }
        return Term.values()[keys.indexOf(key)];
    }
}
