package org.carerota.operators.fixed;

import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Gives each bundle that has nobody to the caregiver to whom it adds least, from morning to night. */
final class Greedy {
    private final Roster roster;
    private final Load trial = new Load();
    private final double penalty;

    private Greedy(Roster roster, double penalty) {
        this.roster = roster;
        this.penalty = penalty;
    }

    /** Once the budget is spent, a bundle goes to the first caregiver who has room. */
    static void complete(Roster roster, double penalty, Budget budget, Dice dice) {
        Greedy greedy = new Greedy(roster, penalty);
        for (int bundle = 0; bundle < roster.bundles.count(); bundle++) {
            if (roster.owner(bundle) == Plan.NOBODY) {
                int first = dice.below(roster.caregivers());
                int looks = budget.isSpent() ? 1 : 64;
                int caregiver = greedy.cheapest(bundle, first, looks, false);
                if (caregiver == Plan.NOBODY) {
                    caregiver = greedy.cheapest(bundle, first, looks, true);
                }
                greedy.tryWith(bundle, caregiver);
                roster.assign(greedy.trial, caregiver);
            }
        }
    }

    private int cheapest(int bundle, int first, int looks, boolean mayClash) {
        int best = Plan.NOBODY;
        double least = Double.MAX_VALUE;
        for (int i = 0, left = looks; i < roster.caregivers() && left > 0; i++) {
            int caregiver = (first + i) % roster.caregivers();
            Load load = roster.load(caregiver);
            if ((mayClash || roster.clashes(caregiver).with(bundle, load) == 0)
                    && roster.fit.price(bundle, caregiver) < Fit.BARRED) {
                tryWith(bundle, caregiver);
                double added = trial.cost(penalty) - load.cost(penalty);
                best = added < least ? caregiver : best;
                least = Math.min(least, added);
                left--;
            }
        }
        return best;
    }

    private void tryWith(int bundle, int caregiver) {
        trial.copy(roster.load(caregiver));
        trial.add(bundle);
        roster.appraise(trial, caregiver);
    }
}
