package org.carerota.model.problem;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import org.carerota.model.settings.Settings;

/**
 * The price of each term, in whole units so that sums are exact.
 *
 * <p>A plan's <i>cost</i> is what users see: the weighted terms. Its <i>score</i> is what the search lowers: the cost
 * in units, plus a price that outweighs everything else on the hard terms.
 *
 * @param prices units for one tick or one count, by term
 * @param weighted the terms that make up the cost
 * @param hard the terms that make a plan invalid
 */
public record Objective(long[] prices, Set<Term> weighted, Set<Term> hard, long unitsPerCost) {
    private static final Set<Term> HARD_UNLESS_WEIGHTED = Set.of(
            Term.REQUIRED_LEFT_OUT,
            Term.QUALIFICATION,
            Term.INCOMPABILITIES,
            Term.CAREGIVER_PREFERENCES,
            Term.MISSED_LUNCH_BREAK);
    /** So that a start leaves the step to serve a visit, and for little else. */
    private static final int OFF_STEPS_PER_ABSENCE = 20;

    private static final double MAX_WEIGHT = 1e9;
    private static final long MAX_FORFEIT = 20_000_000_000_000L;

    public Objective {
        weighted = Set.copyOf(weighted);
        hard = Set.copyOf(hard);
    }

    public static Objective from(Settings settings, Horizon horizon) {
        long unitsPerCost = Math.round(settings.number("cost.resolution", 1, 1e12)) * horizon.ticksPerMinute();
        long[] prices = new long[Term.values().length];
        Set<Term> weighted = EnumSet.noneOf(Term.class);
        Set<Term> hard = EnumSet.noneOf(Term.class);
        double forfeit = unitsPerCost;
        for (Term term : Term.values()) {
            boolean unset = !settings.isSet(term.setting());
            if (settings.text(term.setting()).equalsIgnoreCase("hard")
                    || (unset && HARD_UNLESS_WEIGHTED.contains(term))) {
                hard.add(term);
            } else if (!unset) {
                double units = settings.number(term.setting(), 0, MAX_WEIGHT) * unitsPerCost;
                prices[term.ordinal()] = Math.round(term.isTime() ? units / horizon.ticksPerMinute() : units);
                if (!term.onlySteers()) {
                    weighted.add(term);
                    // No visit is late by more than some hours, so those minutes do not add up as others do.
                    forfeit = Math.max(forfeit, units * (term.isTime() && term != Term.LATE_MINUTES ? 100_000 : 100));
                }
            }
        }
        for (Term term : hard) {
            long most = (long) Math.min(MAX_FORFEIT, forfeit);
            prices[term.ordinal()] =
                    term == Term.REQUIRED_LEFT_OUT ? most : most / (term.isTime() ? 10L * horizon.ticksPerMinute() : 4);
        }
        if (settings.number("search.start_step_minutes") > 0 && !settings.isSet(Term.OFF_STEP_STARTS.setting())) {
            prices[Term.OFF_STEP_STARTS.ordinal()] =
                    Math.max(prices[Term.UNASSIGNED.ordinal()] / OFF_STEPS_PER_ABSENCE, unitsPerCost);
        }
        return new Objective(prices, weighted, hard, unitsPerCost);
    }

    public long price(Term term) {
        return prices[term.ordinal()];
    }

    /** The price under a caregiver's pay or a visit's priority. */
    public long price(Term term, double multiplier) {
        return Math.round(price(term) * multiplier);
    }

    public boolean counts(Term term) {
        return price(term) != 0;
    }

    public boolean isHard(Term term) {
        return hard.contains(term);
    }

    /** The same with some weights multiplied, for a search that leans towards one side of the cost. */
    public Objective scaled(Collection<Term> terms, double factor) {
        long[] scaled = prices.clone();
        terms.stream()
                .filter(term -> weighted.contains(term) || (term.onlySteers() && !isHard(term)))
                .forEach(term -> scaled[term.ordinal()] = price(term, factor));
        return new Objective(scaled, weighted, hard, unitsPerCost);
    }

    /** The same with the cost as a mean over so many seats. A broken rule keeps its whole price. */
    Objective averagedOver(int seats) {
        long[] averaged = prices.clone();
        averaged[Term.BROKEN_RULES.ordinal()] *= seats;
        return new Objective(averaged, weighted, hard, unitsPerCost * seats);
    }

    public double cost(long units) {
        return (double) units / unitsPerCost;
    }
}
