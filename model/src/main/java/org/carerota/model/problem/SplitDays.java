package org.carerota.model.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** How much a day with an unpaid rest weighs against another. */
@API(status = INTERNAL)
public final class SplitDays {
    private static final int SHORT_OUTING_MINUTES = 60;

    private SplitDays() {}

    /** More for a dearer caregiver, whose wait it would pay more to stretch; and double with a short outing. */
    public static double weight(Caregiver caregiver, boolean hasShortOuting) {
        return Math.max(1, caregiver.pay()) * (hasShortOuting ? 2 : 1);
    }

    /** Whether a day's first or last visit is hardly worth coming out for, so long before or after the others. */
    public static boolean isShortOuting(Problem problem, int duration, int apart) {
        return duration < problem.horizon().ticks(SHORT_OUTING_MINUTES)
                && apart >= problem.rules().unpaidRest();
    }
}
