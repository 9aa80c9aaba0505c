package org.carerota.operators.internal.islands;

import java.util.ArrayList;
import java.util.List;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Scored;

/**
 * A population between two batches. Members are kept as changes to the best one, since they soon grow alike.
 *
 * @param best any plan of the problem while there are no members
 * @param generations since it was founded
 * @param foundingShare the most of its next batch that may go into founding it
 */
public record Island(Plan best, List<Member> members, long generations, double foundingShare) {
    /** What a message carries, in visits that differ from the best plan: about 25 MB. The worst members stay behind. */
    private static final int MOST_VISITS_CARRIED = 3_000_000;

    /** One plan of the population. */
    public record Member(Change fromBest, long score) {}

    public static Island uninhabited(Plan any) {
        return new Island(any, List.of(), 0, 0);
    }

    /** Of one plan or more. */
    public static Island of(List<Scored> plans, long generations) {
        List<Scored> bestFirst = plans.stream().sorted(Scored.BEST_FIRST).toList();
        Plan best = bestFirst.get(0).plan();
        List<Member> members = new ArrayList<>();
        long carried = 0;
        for (int rank = 0; rank < bestFirst.size() && carried < MOST_VISITS_CARRIED; rank++) {
            Change change = Change.between(best, bestFirst.get(rank).plan());
            carried += change.visits().length;
            members.add(new Member(change, bestFirst.get(rank).score()));
        }
        return new Island(best, List.copyOf(members), generations, 0);
    }

    public Island foundedWithin(double shareOfBatch) {
        return new Island(best, members, generations, shareOfBatch);
    }

    /** Best first. */
    public List<Scored> plans() {
        return members.stream()
                .map(member -> new Scored(member.fromBest().applyTo(best), member.score()))
                .toList();
    }
}
