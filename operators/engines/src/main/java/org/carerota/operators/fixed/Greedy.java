package org.carerota.operators.fixed;

import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Gives each bundle that has nobody to a caregiver, from morning to night: to that of a neighbour if one has room, so
 * that weeks keep to one part of the map, and else to whom it adds least.
 */
final class Greedy {
    private static final int STRANGERS_ASKED = 64;

    /** What a broken tick counts for, in paid ticks. Little, since most are hours that later bundles will make up. */
    private static final double PENALTY = 0.25;

    private final Roster roster;
    private final Load trial = new Load();
    private final double penalty;
    private int best;
    private double leastAdded;

    Greedy(Roster roster, double minutePrice) {
        this.roster = roster;
        penalty = PENALTY * minutePrice;
    }

    /** Once the budget is spent, a bundle goes to the first caregiver who has room. */
    void complete(NearBundles neighbours, Budget budget, Dice dice) {
        for (int bundle = 0; bundle < roster.bundles.count(); bundle++) {
            if (roster.owner(bundle) == Plan.NOBODY) {
                choose(bundle, neighbours, budget.isSpent() ? 1 : STRANGERS_ASKED, dice.below(roster.caregivers()));
                tryWith(bundle, best);
                roster.assign(trial, best);
            }
        }
    }

    private void choose(int bundle, NearBundles neighbours, int strangers, int first) {
        best = Plan.NOBODY;
        leastAdded = Double.MAX_VALUE;
        neighbours
                .of(bundle)
                .map(roster::owner)
                .filter(owner -> owner != Plan.NOBODY)
                .forEach(owner -> ask(bundle, owner, false));
        if (best != Plan.NOBODY && breaksNoMore(bundle, best)) {
            return;
        }
        askAround(bundle, strangers, first, false);
        if (best == Plan.NOBODY) {
            askAround(bundle, strangers, first, true);
        }
    }

    private void askAround(int bundle, int strangers, int first, boolean mayClash) {
        for (int i = 0, left = strangers; i < roster.caregivers() && left > 0; i++) {
            left -= ask(bundle, (first + i) % roster.caregivers(), mayClash) ? 1 : 0;
        }
    }

    /** Returns whether the caregiver could take the bundle. */
    private boolean ask(int bundle, int caregiver, boolean mayClash) {
        Load load = roster.load(caregiver);
        if ((!mayClash && roster.clashes(caregiver).with(bundle, load) != 0)
                || roster.fit.price(bundle, caregiver) >= Eligibility.BARRED) {
            return false;
        }
        tryWith(bundle, caregiver);
        double added = mayClash ? trial.broken - load.broken : trial.cost(penalty) - load.cost(penalty);
        if (added < leastAdded) {
            best = caregiver;
            leastAdded = added;
        }
        return true;
    }

    private boolean breaksNoMore(int bundle, int caregiver) {
        tryWith(bundle, caregiver);
        return trial.broken <= roster.load(caregiver).broken;
    }

    private void tryWith(int bundle, int caregiver) {
        trial.copy(roster.load(caregiver));
        trial.add(bundle);
        roster.appraise(trial, caregiver);
    }
}
