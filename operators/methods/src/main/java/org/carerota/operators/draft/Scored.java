package org.carerota.operators.draft;

import java.util.Comparator;
import org.carerota.model.plan.Plan;

/** A valid plan with its score. */
public record Scored(Plan plan, long score) {
    public static final Comparator<Scored> BEST_FIRST = Comparator.comparingLong(Scored::score);

    /** This one on a tie. */
    public Scored orBetter(Scored other) {
        return other.score < score ? other : this;
    }
}
