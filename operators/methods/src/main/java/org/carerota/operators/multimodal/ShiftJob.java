package org.carerota.operators.multimodal;

import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Dice;

/** Shifts a job to the best position in the tour of another caregiver. A job that is left out may come in so. */
final class ShiftJob extends Neighbourhood {

    ShiftJob(Draft draft, Dice dice) {
        super(draft, (long) draft.jobs.slots() * draft.caregivers(), dice);
    }

    @Override
    boolean make(long move) {
        return draft.shift((int) (move / draft.caregivers()), (int) (move % draft.caregivers()));
    }
}
