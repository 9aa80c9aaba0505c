package org.carerota.operators.indirect;

import java.util.Comparator;
import org.carerota.operators.draft.Scored;

/** A plan, and for each of its slots the rank of the caregiver in the suitability list. */
record Individual(Scored scored, int[] genes) {
    static final Comparator<Individual> BEST_FIRST = Comparator.comparing(Individual::scored, Scored.BEST_FIRST);
}
