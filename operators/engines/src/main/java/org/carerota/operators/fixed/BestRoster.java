package org.carerota.operators.fixed;

import org.carerota.model.plan.Plan;

/** The best that a roster has been, of the times that it was looked at. */
final class BestRoster {
    private final Roster roster;
    private final int[] owners;
    private long score = Long.MAX_VALUE;

    BestRoster(Roster roster) {
        this.roster = roster;
        owners = new int[roster.bundles.count()];
        look();
    }

    void look() {
        if (roster.score() < score) {
            score = roster.score();
            roster.copyOwners(owners);
        }
    }

    Plan plan() {
        return roster.planOf(owners);
    }
}
