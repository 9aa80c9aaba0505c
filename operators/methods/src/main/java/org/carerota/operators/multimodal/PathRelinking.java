package org.carerota.operators.multimodal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Combines plans by walking from the worst through the others towards the best.
 *
 * @param candidates how many moves are priced for each step
 */
record PathRelinking(Draft draft, int candidates, Budget budget, Dice dice) {

    /** Leaves the combination in the draft. Of the way to each plan, it goes one part in as many as there are plans. */
    void combine(List<Scored> bestFirst) {
        draft.load(bestFirst.get(bestFirst.size() - 1).plan());
        for (int next = bestFirst.size() - 2; next >= 0; next--) {
            walkTowards(bestFirst.get(next).plan(), bestFirst.size());
        }
    }

    private void walkTowards(Plan guide, int parts) {
        int[] differing = IntStream.range(0, draft.jobs.count())
                .filter(job -> !Arrays.equals(draft.crew(job), draft.jobs.crewIn(guide, job)))
                .toArray();
        int left = differing.length;
        for (int step = 0; step < differing.length / parts && !budget.isSpent(); step++) {
            dice.shuffle(differing, left);
            int best = cheapest(differing, Math.min(candidates, left), guide);
            if (best < 0) {
                return;
            }
            draft.adopt(differing[best], guide);
            draft.commit();
            differing[best] = differing[--left];
        }
    }

    /** Which of the first so many jobs is best moved as in the guide, even if that is a worsening; -1 if none can be. */
    private int cheapest(int[] jobs, int count, Plan guide) {
        int best = -1;
        long lowest = Long.MAX_VALUE;
        for (int index = 0; index < count; index++) {
            int mark = draft.mark();
            if (draft.adopt(jobs[index], guide) && draft.score() < lowest) {
                lowest = draft.score();
                best = index;
            }
            draft.undo(mark);
        }
        return best;
    }
}
