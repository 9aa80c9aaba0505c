package org.carerota.model.plan;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Mode;

/** The journeys of a plan, in traffic and with lifts. Either end of one is a visit, or {@link #HOME}. */
@API(status = INTERNAL)
public interface Itinerary {
    int HOME = -1;

    /** How long a journey takes. From home to home there is none. */
    int orHome(int caregiver, int fromVisit, int toVisit);

    /** In whose car the caregiver makes a journey; {@link Plan#NOBODY} if they go by themselves. */
    int driver(int caregiver, int fromVisit, int toVisit);

    /** The last journey of a day. One that ends elsewhere has it even after a lunch at home. */
    default int toFinish(Problem problem, int caregiver, int fromVisit) {
        Caregiver carer = problem.caregiver(caregiver);
        return fromVisit == HOME
                ? problem.leg(carer, carer.home(), carer.finish())
                : orHome(caregiver, fromVisit, HOME);
    }

    /** Whether anyone takes lifts, and could be given one. */
    static boolean hasLifts(Problem problem) {
        return problem.caregivers().stream().anyMatch(Caregiver::takesLifts)
                && problem.caregivers().stream().anyMatch(caregiver -> caregiver.mode() == Mode.CAR)
                && problem.visits().stream().anyMatch(visit -> visit.staff() > 1);
    }

    static boolean hasTraffic(Problem problem) {
        return problem.visits().stream()
                .anyMatch(visit -> !visit.traffic().factors().isEmpty());
    }

    /** Of two with cars who go the same way, the lower drives: one who takes no lifts, or else the first by id. */
    static int turnToDrive(Problem problem, int caregiver) {
        Caregiver carer = problem.caregiver(caregiver);
        return carer.mode() != Mode.CAR
                ? Integer.MAX_VALUE
                : caregiver + (carer.takesLifts() ? problem.caregivers().size() : 0);
    }
}
