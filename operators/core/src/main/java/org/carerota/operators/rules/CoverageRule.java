package org.carerota.operators.rules;

/** A visit has its whole crew, of different caregivers, or is left out at a price. */
final class CoverageRule implements Rule.OfVisit {
    private final PlanView plan;
    private final int[] firstSeat;
    private final long[] absencePrice;

    CoverageRule(RuleContext context) {
        plan = context.plan;
        firstSeat = context.firstSeat;
        absencePrice = context.problem.visits().stream()
                // Which of its days is missed is for a choice to say.
                .mapToLong(visit ->
                        visit.choice() != null && !visit.required() ? 0 : context.problem.priceOfAbsence(visit))
                .toArray();
    }

    /** A double-up that is cut keeps its start, and nobody outside is left alone on it. */
    static void cut(Border border) {
        for (int visit : border.visits) {
            if (!border.holdsAllOf(visit)) {
                border.holdStill(visit);
                border.edit(visit).staff(border.crewInside(visit).size()).required(true);
            }
        }
    }

    @Override
    public long price(int visit) {
        boolean served = plan.serves(visit);
        for (int seat = firstSeat[visit] + 1; seat < firstSeat[visit + 1]; seat++) {
            int caregiver = plan.caregiver(seat);
            if (served != (caregiver != PlanView.NONE) || (served && plan.seatOf(visit, caregiver) != seat)) {
                return BROKEN;
            }
        }
        return served ? 0 : absencePrice[visit];
    }
}
