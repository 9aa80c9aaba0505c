package org.carerota.model.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Visits as faults and reasons name them, since an export's ids mean nothing to a planner. */
@API(status = INTERNAL)
public final class VisitNames {
    private VisitNames() {}

    /** Such as "9001 (Edna Ash, Mon 08:00)", or with a window "9001 (Edna Ash, Mon 08:00-09:00)". */
    public static String of(Problem problem, Visit visit, Window starts) {
        return "%s (%s, %s %s)"
                .formatted(
                        visit.id(),
                        problem.clients().get(visit.client()),
                        problem.horizon().dayNames().get(visit.day()),
                        time(problem.horizon(), starts));
    }

    public static String time(Horizon horizon, Window starts) {
        return horizon.clock(starts.from()) + (starts.from() == starts.to() ? "" : "-" + horizon.clock(starts.to()));
    }
}
