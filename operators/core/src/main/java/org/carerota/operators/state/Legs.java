package org.carerota.operators.state;

import org.carerota.model.travel.Mode;

/** The one home of travel in the search: how long a caregiver takes from one visit to another. */
public final class Legs {
    private final LegTable table;
    private final Mode[] modeOf;

    Legs(LegTable table) {
        this.table = table;
        modeOf = table.modeOf;
    }

    public int between(int caregiver, int fromVisit, int toVisit) {
        return table.between(modeOf[caregiver], fromVisit, toVisit);
    }

    public int fromHome(int caregiver, int visit) {
        return table.commute(caregiver, visit, false);
    }

    public int toHome(int caregiver, int visit) {
        return table.commute(caregiver, visit, true);
    }

    /** Like {@link #between}, with {@link Routes#NONE} for home. A day without visits has no journey. */
    public int orHome(int caregiver, int fromVisit, int toVisit) {
        if (fromVisit == Routes.NONE) {
            return toVisit == Routes.NONE ? 0 : fromHome(caregiver, toVisit);
        }
        return toVisit == Routes.NONE ? toHome(caregiver, fromVisit) : between(caregiver, fromVisit, toVisit);
    }
}
