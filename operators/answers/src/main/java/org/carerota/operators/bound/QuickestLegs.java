package org.carerota.operators.bound;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.Travel;

/** Journeys by the quickest mode that any caregiver has. */
final class QuickestLegs {
    private final Travel travel;
    private final Mode[] modes;

    QuickestLegs(Problem problem) {
        travel = problem.travel();
        modes = problem.caregivers().stream().map(Caregiver::mode).distinct().toArray(Mode[]::new);
    }

    int between(int from, int to) {
        if (from == Place.NOWHERE || to == Place.NOWHERE) {
            return 0;
        }
        int quickest = Travel.UNREACHABLE;
        for (Mode mode : modes) {
            quickest = Math.min(quickest, travel.ticks(mode, from, to));
        }
        return quickest;
    }
}
