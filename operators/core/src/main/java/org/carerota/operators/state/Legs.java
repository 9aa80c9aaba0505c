package org.carerota.operators.state;

import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Plan;
import org.carerota.model.travel.Mode;

/** The one home of travel in the search: how long a caregiver takes from one visit to another, in traffic and with lifts. */
public final class Legs implements Itinerary {
    private final LegTable table;
    private final Mode[] modeOf;
    private final int[] firstSeat;
    private final Routes routes;

    Legs(CompiledProblem compiled, Routes routes) {
        this.routes = routes;
        table = compiled.legs;
        modeOf = table.modeOf;
        firstSeat = compiled.visits.firstSeat;
    }

    /** A lift counts while its driver is on both visits, so for a change of crew this is a guess until it is made. */
    public int between(int caregiver, int fromVisit, int toVisit) {
        int alone = table.between(modeOf[caregiver], fromVisit, toVisit);
        return table.takesLifts(caregiver) && colleagueWithCar(caregiver, fromVisit, toVisit) != Plan.NOBODY
                ? Math.min(alone, table.between(Mode.CAR, fromVisit, toVisit))
                : alone;
    }

    public int fromHome(int caregiver, int visit) {
        return table.commute(caregiver, visit, false);
    }

    public int toHome(int caregiver, int visit) {
        return table.commute(caregiver, visit, true);
    }

    /** Like {@link #between}, with {@link Routes#NONE} for home. A day without visits has no journey. */
    @Override
    public int orHome(int caregiver, int fromVisit, int toVisit) {
        if (fromVisit == Routes.NONE) {
            return toVisit == Routes.NONE ? 0 : fromHome(caregiver, toVisit);
        }
        return toVisit == Routes.NONE ? toHome(caregiver, fromVisit) : between(caregiver, fromVisit, toVisit);
    }

    @Override
    public int driver(int caregiver, int fromVisit, int toVisit) {
        return table.takesLifts(caregiver)
                        && fromVisit != HOME
                        && toVisit != HOME
                        && table.between(Mode.CAR, fromVisit, toVisit)
                                <= table.between(modeOf[caregiver], fromVisit, toVisit)
                ? colleagueWithCar(caregiver, fromVisit, toVisit)
                : Plan.NOBODY;
    }

    private int colleagueWithCar(int caregiver, int fromVisit, int toVisit) {
        int driver = caregiver;
        for (int seat = firstSeat[fromVisit]; seat < firstSeat[fromVisit + 1]; seat++) {
            int other = routes.caregiver(seat);
            if (other != Plan.NOBODY
                    && table.turnToDrive[other] < table.turnToDrive[driver]
                    && routes.seatOf(toVisit, other) != Routes.NONE) {
                driver = other;
            }
        }
        return driver == caregiver ? Plan.NOBODY : driver;
    }
}
