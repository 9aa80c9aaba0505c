package org.carerota.operators.multimodal;

import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Dice;

/** Moves a job to the best position and time within its own tour. */
final class RepositionJob extends Neighbourhood {

    RepositionJob(Draft draft, Dice dice) {
        super(draft, draft.jobs.count(), dice);
    }

    @Override
    boolean make(long move) {
        int job = (int) move;
        int[] crew = draft.crew(job);
        return draft.remove(job) && draft.place(job, crew);
    }
}
