package org.carerota.operators.fixed;

import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** One batch of annealing: it sweeps over the caregivers, and offers each of their bundles to others. */
public final class Annealing {
    /** The last part of a batch prices broken limits in full, so that a run that is stopped early has a valid plan. */
    private static final double STRICT_FROM = 0.95;

    /** Earlier in the run than this, a plan is too hot to be worth making valid. */
    private static final double WORTH_KEEPING_FROM = 0.7;

    /** The clock is read, and the temperature set, after about this many moves. */
    private static final int MOVES_PER_STEP = 2000;

    /** While limits are strict, someone who breaks one gets this many times the moves, at a higher temperature. */
    private static final int MENDING_EFFORT = 20;

    private static final double MENDING_HEAT = 4;

    private static final int SKETCH_MOVES_PER_BUNDLE = 600;
    private static final double SKETCH_SHARE = 0.85;

    private final Roster roster;
    private final ExchangeMoves moves;
    private final Cooling cooling;
    private final Dice dice;
    private int nextCaregiver;

    Annealing(Roster roster, NearBundles neighbours, Cooling cooling, Dice dice) {
        this.roster = roster;
        this.cooling = cooling;
        this.dice = dice;
        moves = new ExchangeMoves(roster, neighbours, dice);
    }

    Plan plan() {
        return roster.plan();
    }

    /**
     * A whole run in brief, within most of what is left of the budget. Regions cannot move caregivers or contracts from
     * one end of the map to the other, so this has to be done before the plan is cut.
     */
    Plan sketch(Budget budget) {
        double allowed = (double) SKETCH_MOVES_PER_BUNDLE * roster.bundles.count();
        double began = budget.spent();
        long made = 0;
        for (double progress = began; allowed > 0 && progress < 1; ) {
            int more = step(progress, progress >= Cooling.STRICT_FROM);
            budget.count(more);
            made += more;
            progress = Math.max(made / allowed, (budget.spent() - began) / (SKETCH_SHARE * (1 - began)));
        }
        return roster.plan();
    }

    /** Returns where it stands if the budget allows drift, and else the best plan that it saw. */
    Plan run(Budget budget) {
        BestRoster best = new BestRoster(roster);
        while (roster.bundles.count() > 0 && !budget.isSpent()) {
            double progress = budget.progress();
            boolean strict = progress >= Cooling.STRICT_FROM
                    || (progress >= WORTH_KEEPING_FROM && budget.spent() >= STRICT_FROM);
            budget.count(step(progress, strict));
            if (!budget.allowsDrift()) {
                best.look();
            }
        }
        return budget.allowsDrift() ? roster.plan() : best.plan();
    }

    /** Goes on with the sweep for a short while, at a point of the run, and returns how many moves it priced. */
    public int step(double progress, boolean strict) {
        double temperature = cooling.temperature(progress);
        double penalty = strict ? cooling.fullPenalty() : cooling.penalty(progress);
        boolean lastResort = strict && progress >= Cooling.QUENCH_FROM;
        int offers = 0;
        for (int turn = 0; turn < roster.caregivers() && offers * ExchangeMoves.PER_OFFER < MOVES_PER_STEP; turn++) {
            Load load = roster.load(nextCaregiver);
            nextCaregiver = (nextCaregiver + 1) % roster.caregivers();
            moves.setAcceptance(temperature, penalty, false);
            for (int i = 0; i < load.count; i++, offers++) {
                moves.offer(load.members[i]);
            }
            if (strict && load.broken > 0) {
                moves.setAcceptance(MENDING_HEAT * temperature, penalty, lastResort);
                offers += mend(load);
            }
        }
        return offers * ExchangeMoves.PER_OFFER;
    }

    /** Offers the load's bundles to others, and its neighbours to it. */
    private int mend(Load load) {
        int offers = 0;
        for (; offers < MENDING_EFFORT * load.count && load.broken > 0; offers++) {
            moves.mend(load.members[dice.below(load.count)]);
        }
        return offers;
    }
}
