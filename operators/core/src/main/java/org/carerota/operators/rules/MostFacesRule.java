package org.carerota.operators.rules;

import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** A client meets no more caregivers than they can bear. */
final class MostFacesRule implements Rule.OfSet, Hints.Crew {
    private static final Remedy MORE_FACES =
            new Remedy("too many caregivers", 100, need -> "the client could meet " + need.amount() + " caregivers");

    private final RuleContext context;
    private final int[][] setOf;

    MostFacesRule(RuleContext context) {
        this.context = context;
        setOf = context.setOfEachVisit(sets());
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> key(visit) >= 0);
    }

    static void cut(Border border) {
        border.keepCrewsOfCutSets(MostFacesRule::key, visit -> visit.maxCaregivers(Horizon.NEVER));
    }

    @Override
    public int[][] sets() {
        return RuleContext.setsBy(context.problem, MostFacesRule::key).toArray(int[][]::new);
    }

    @Override
    public long price(int[] visits) {
        int faces = context.countFaces(visits);
        return faces > context.problem.visit(visits[0]).maxCaregivers()
                ? context.object(MORE_FACES, PlanView.NONE, faces)
                : 0;
    }

    @Override
    public boolean admits(int visit, int caregiver) {
        for (int other : setOf[visit]) {
            if (context.plan.seatOf(other, caregiver) != PlanView.NONE) {
                return true;
            }
        }
        return context.countFaces(setOf[visit]) < context.problem.visit(visit).maxCaregivers();
    }

    private static int key(Visit visit) {
        return visit.maxCaregivers() < Horizon.NEVER ? visit.client() : -1;
    }
}
