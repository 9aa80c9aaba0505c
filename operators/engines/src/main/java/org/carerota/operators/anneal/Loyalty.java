package org.carerota.operators.anneal;

import java.util.function.IntToDoubleFunction;
import org.carerota.model.settings.Settings;

/**
 * What the annealer pretends that continuity costs. The true price counts faces, so handing one of a caregiver's three
 * visits to a client's regular gains nothing, although it is a step towards a face fewer. A price that also grows with
 * the root of their meetings rewards each such step. That lets regions of one day work towards the same regulars.
 */
record Loyalty(double strength) {
    /** Over this last part of a run the pretence fades, so that the run ends on the true price. */
    private static final double FADING = 0.4;

    static Loyalty from(Settings settings) {
        return new Loyalty(settings.number("anneal.loyalty", 0, 100));
    }

    /** As how many faces a client and a caregiver count, by how often they meet. */
    IntToDoubleFunction at(double progress) {
        double left = strength * Math.min(1, (1 - progress) / FADING);
        return meetings -> Integer.signum(meetings) + left * Math.sqrt(meetings);
    }
}
