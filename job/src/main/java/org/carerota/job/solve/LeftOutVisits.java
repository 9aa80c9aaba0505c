package org.carerota.job.solve;

import java.util.Locale;
import java.util.Map;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.explain.Reasons;
import org.carerota.operators.explain.TimeLimit;

/**
 * What follows the search where visits are left out: a last look for room, and their reasons. With thousands of them
 * either could take minutes, so both watch the clock and the signal.
 */
final class LeftOutVisits {
    /** So many are always looked into, which takes no time to speak of. */
    private static final int ALWAYS_IN_FULL = 50;

    private static final double SECONDS_A_VISIT = 2e-3;
    private static final double MOST_SHARE = 0.1;
    /** Even a short reason asks every caregiver's rules, and has to be written. */
    private static final double SECONDS_A_SHORT_REASON = 40e-6;

    private static final double SECONDS_AFTER_CTRL_C = 1;

    private final Session session;
    private double keptBack;
    private double signalledAt = Double.POSITIVE_INFINITY;

    LeftOutVisits(Session session) {
        this.session = session;
    }

    /** Takes their share from the search, by what its first plan leaves out. */
    void keepTimeFor(Problem problem, Plan first) {
        long missed = problem.missed(first::serves).count();
        session.keepBack(SECONDS_A_SHORT_REASON * (double) missed);
        keptBack = Math.min(SECONDS_A_VISIT * (double) missed, MOST_SHARE * session.secondsLeft());
        session.keepBack(keptBack);
    }

    Plan withRoomFilled(Problem problem, Plan plan) {
        return Reasons.withRoomFilled(problem, plan, limit("Looking for room", 0.5));
    }

    Map<Integer, String> reasons(Problem problem, Plan plan) {
        return Reasons.within(problem, plan, limit("Finding reasons", 1));
    }

    /** @param share of the time that is left, with that which was kept back */
    private TimeLimit limit(String doing, double share) {
        session.keepBack(-keptBack);
        keptBack = 0;
        double endsAt = session.options().batches().isPresent()
                ? Double.POSITIVE_INFINITY
                : session.seconds() + share * session.secondsLeft();
        return (done, all) -> {
            double now = session.seconds();
            if (session.stopSignal().isRaised()) {
                session.stopSignal().throwIfAbandoned();
                signalledAt = Math.min(signalledAt, now);
            }
            if (all > ALWAYS_IN_FULL) {
                session.progress()
                        .show(() -> String.format(Locale.ROOT, "%s: %,d of %,d unassigned visits", doing, done, all));
            }
            return done < ALWAYS_IN_FULL || now < Math.min(endsAt, signalledAt + SECONDS_AFTER_CTRL_C);
        };
    }
}
