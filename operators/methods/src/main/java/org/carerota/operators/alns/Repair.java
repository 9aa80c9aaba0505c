package org.carerota.operators.alns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The four ways to put jobs back, each at its cheapest position. A job that fits nowhere stays out. */
public enum Repair {
    /** The job that adds least goes first. */
    BASIC_GREEDY(true, false),
    /** In any order. */
    RANDOM_GREEDY(false, false),
    /** Like {@link #BASIC_GREEDY}, with another caregiver than before wherever one can be found. */
    DIFFERENT_BASIC_GREEDY(true, true),
    /** Like {@link #RANDOM_GREEDY}, with another caregiver than before wherever one can be found. */
    DIFFERENT_RANDOM_GREEDY(false, true);

    private final boolean cheapestFirst;
    private final boolean changesCaregivers;

    Repair(boolean cheapestFirst, boolean changesCaregivers) {
        this.cheapestFirst = cheapestFirst;
        this.changesCaregivers = changesCaregivers;
    }

    public void repair(Ruin ruin) {
        int[] shuffled = ruin.jobs();
        ruin.dice.shuffle(shuffled, shuffled.length);
        List<Integer> waiting = new ArrayList<>(Arrays.stream(shuffled).boxed().toList());
        while (!waiting.isEmpty()) {
            int position = cheapestFirst && waiting.size() > 1 ? cheapest(ruin, waiting) : waiting.size() - 1;
            insert(ruin, waiting.remove(position));
        }
    }

    private int cheapest(Ruin ruin, List<Integer> waiting) {
        int mark = ruin.draft.mark();
        int cheapest = 0;
        long least = Long.MAX_VALUE;
        for (int position = 0; position < waiting.size() && !ruin.budget.isSpent(); position++) {
            insert(ruin, waiting.get(position));
            if (ruin.draft.score() < least) {
                least = ruin.draft.score();
                cheapest = position;
            }
            ruin.draft.undo(mark);
        }
        return cheapest;
    }

    private void insert(Ruin ruin, int job) {
        if (!changesCaregivers || !ruin.draft.takeFrom(job, ruin.formerCaregiver(job))) {
            ruin.draft.serve(job);
        }
    }
}
