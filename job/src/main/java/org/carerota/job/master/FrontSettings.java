package org.carerota.job.master;

import java.util.OptionalInt;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;

/** What the job needs of {@code conf/front.properties}, checked. */
public record FrontSettings(OptionalInt plans, int tinyVisits, int rounds, double centreShare) {
    private static final int USUAL_PLANS = 20;
    private static final int MOST_PLANS = 1000;

    public static FrontSettings from(Settings settings) {
        return new FrontSettings(
                settings.isSet("front.plans")
                        ? OptionalInt.of(settings.whole("front.plans", 2, MOST_PLANS))
                        : OptionalInt.empty(),
                settings.whole("augmecon2.most_visits"),
                settings.whole("front.rounds", 1, Integer.MAX_VALUE),
                settings.number("front.centre_share", 0, 0.9));
    }

    /** The most plans that are written. */
    public int plansFor(Problem problem) {
        return plans.orElse(problem.visits().size() <= tinyVisits ? MOST_PLANS : USUAL_PLANS);
    }
}
