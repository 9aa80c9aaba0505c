package org.carerota.operators.rules;

import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** The visits of a group share their caregivers: no more of them than the largest crew. */
record GroupRule(RuleContext context) implements Rule.OfSet {
    private static final Remedy LEAVING =
            new Remedy("group split", 150, need -> "it did not have to share its caregivers with " + need.otherName());

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> visit.group() != Visit.NO_GROUP);
    }

    static void cut(Border border) {
        border.keepCrewsOfCutSets(Visit::group, visit -> visit.group(Visit.NO_GROUP));
    }

    @Override
    public int[][] sets() {
        return RuleContext.setsBy(context.problem, Visit::group)
                .filter(set -> set.length > 1)
                .toArray(int[][]::new);
    }

    @Override
    public long price(int[] group) {
        int largestCrew = 0;
        for (int visit : group) {
            largestCrew = Math.max(largestCrew, context.firstSeat[visit + 1] - context.firstSeat[visit]);
        }
        return context.countFaces(group) <= largestCrew ? 0 : context.object(LEAVING, PlanView.NONE, 0, group);
    }
}
