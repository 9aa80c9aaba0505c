package org.carerota.operators.rules;

import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Travel;

/** No journey between visits, and none from or to home, is longer than the caregiver has agreed to. */
final class LongestJourneyRule implements Rule.OfStep, Hints.Legs {
    private static final Remedy LONGER_LEG = new Remedy(
            "journey too long", 30, need -> need.whose() + " limit on a journey were " + need.size() + " higher");
    private static final Remedy LONGER_COMMUTE = new Remedy(
            "commute too long", 30, need -> need.whose() + " limit on the commute were " + need.size() + " higher");

    private final RuleContext context;
    private final int[] longestLeg;
    private final int[] longestCommute;

    LongestJourneyRule(RuleContext context) {
        this.context = context;
        longestLeg = context.byCaregiver(Clause.MAX_LEG_MINUTES);
        longestCommute = context.byCaregiver(Clause.MAX_COMMUTE_MINUTES);
    }

    static boolean isOn(Problem problem) {
        return problem.binds(Clause.MAX_LEG_MINUTES) || problem.binds(Clause.MAX_COMMUTE_MINUTES);
    }

    @Override
    public long price(int caregiver, int from, int to, int leg, int gap) {
        boolean commutes = from == PlanView.NONE || to == PlanView.NONE;
        int over = leg - longestLeg(caregiver, commutes);
        return over > 0 && leg < Travel.UNREACHABLE && !context.hasBegun(from, to)
                ? context.object(commutes ? LONGER_COMMUTE : LONGER_LEG, caregiver, over)
                : 0;
    }

    @Override
    public int longestLeg(int caregiver, boolean commutes) {
        return commutes ? longestCommute[caregiver] : longestLeg[caregiver];
    }
}
