package org.carerota.model.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Visits as faults and reasons name them, since an export's ids mean nothing to a planner. */
@API(status = INTERNAL)
public final class VisitNames {
    private VisitNames() {}

    /** Such as "Edna Ash, Mon 08:00", or with its window "Edna Ash, Mon 08:00-09:00". */
    public static String clientAndTime(Problem problem, Visit visit, Window starts) {
        return problem.clients().get(visit.client()) + ", "
                + problem.horizon().dayNames().get(visit.day()) + " " + time(problem.horizon(), starts);
    }

    public static String time(Horizon horizon, Window starts) {
        return horizon.clock(starts.from()) + (starts.from() == starts.to() ? "" : "-" + horizon.clock(starts.to()));
    }
}
