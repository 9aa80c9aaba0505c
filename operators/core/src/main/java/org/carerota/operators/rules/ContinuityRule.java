package org.carerota.operators.rules;

import java.util.Arrays;
import org.carerota.model.problem.Term;

/** Each caregiver whom a client meets has a price. */
final class ContinuityRule implements Rule.OfFace {
    private static final int MOST_TOLD_APART = 255;

    private final long[] byMeetings = new long[MOST_TOLD_APART + 1];

    private final RuleContext context;

    ContinuityRule(RuleContext context) {
        this.context = context;
        tabulate();
    }

    void tabulate() {
        Arrays.setAll(
                byMeetings,
                count -> Math.round(context.price(Term.CAREGIVERS_PER_CLIENT) * context.loyalty.applyAsDouble(count)));
    }

    @Override
    public long price(int client, int caregiver, int meetings) {
        return byMeetings[Math.min(MOST_TOLD_APART, meetings)];
    }
}
