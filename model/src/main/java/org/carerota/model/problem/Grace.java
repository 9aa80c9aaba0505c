package org.carerota.model.problem;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The time after its window in which a visit may still start, late, once the plan is under way. Its starts then reach
 * that far, and its window is kept as the one in which it is due.
 */
@API(status = API.Status.INTERNAL)
public final class Grace {
    private Grace() {}

    /** A visit whose window is soft already needs none. */
    public static Visit grant(Visit visit, int ticks) {
        Window starts = visit.starts();
        return ticks == 0 || !visit.due().isEmpty()
                ? visit
                : visit.edit()
                        .due(List.of(starts))
                        .starts(new Window(starts.from(), Math.min(Horizon.NEVER, starts.to() + ticks)))
                        .build();
    }

    /** The latest start that is not late. */
    public static int lastOnTime(Visit visit) {
        List<Window> due = visit.due();
        return due.size() == 1 && due.get(0).from() <= visit.starts().from()
                ? due.get(0).to()
                : Horizon.NEVER;
    }

    /** Whether only one of its starts is on time. */
    public static boolean isFixed(Visit visit) {
        return visit.isFixed() || visit.starts().from() == lastOnTime(visit);
    }

    public static int lateness(Visit visit, int start) {
        return Math.max(0, start - lastOnTime(visit));
    }
}
