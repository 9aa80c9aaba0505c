package org.carerota.operators.rules;

import java.util.stream.IntStream;
import org.carerota.model.problem.Term;

/**
 * Each colleague beyond the first with whom a caregiver shares visits on a day counts in the score. A change of crew
 * bears on the days of those who stay, so these are counted again whenever a double-up changes hands.
 */
final class PartnerRule implements Rule.OfSet, Rule.OfPlan {
    private final RuleContext context;
    private final PlanView plan;
    private final int[] firstSeat;
    private final long price;
    /** By seat of a double-up: the route in which it was counted. */
    private final Cells countedIn;
    /** By route. */
    private final Cells extras;

    private final Total sum;
    /** By caregiver: the last count that met them. */
    private final long[] metIn;

    private long count;

    PartnerRule(RuleContext context) {
        this.context = context;
        plan = context.plan;
        firstSeat = context.firstSeat;
        price = context.price(Term.EXTRA_PARTNERS);
        metIn = new long[context.problem.caregivers().size()];
        sum = context.trail.total();
        countedIn = context.trail.cells(firstSeat[firstSeat.length - 1], PlanView.NONE);
        extras = context.trail.cells(metIn.length * context.days, 0);
    }

    /** A region cannot see whom else a partner outside works with, so a double-up that is cut keeps its crew. */
    static void cut(Border border) {
        for (int visit : border.visits) {
            if (!border.holdsAllOf(visit)) {
                border.keepFor(visit, border.crewInside(visit));
            }
        }
    }

    @Override
    public int[][] sets() {
        return IntStream.range(0, firstSeat.length - 1)
                .filter(visit -> context.problem.visit(visit).staff() > 1)
                .mapToObj(visit -> new int[] {visit})
                .toArray(int[][]::new);
    }

    /** It is charged with the plan. */
    @Override
    public long price(int[] doubleUp) {
        int visit = doubleUp[0];
        boolean changedHands = false;
        for (int seat = firstSeat[visit]; seat < firstSeat[visit + 1]; seat++) {
            changedHands |= countedIn.values[seat] != plan.route(seat);
        }
        for (int seat = firstSeat[visit]; changedHands && seat < firstSeat[visit + 1]; seat++) {
            if (countedIn.values[seat] != plan.route(seat)) {
                recount(countedIn.values[seat]);
                countedIn.set(seat, plan.route(seat));
            }
            recount(plan.route(seat));
        }
        return 0;
    }

    @Override
    public long priceOfPlan() {
        return price * sum.get();
    }

    private void recount(int route) {
        if (route == PlanView.NONE) {
            return;
        }
        int partners = 0;
        metIn[route / context.days] = ++count;
        for (int own = plan.first(route); own != PlanView.NONE; own = plan.next(own)) {
            int visit = plan.visit(own);
            for (int seat = firstSeat[visit]; seat < firstSeat[visit + 1]; seat++) {
                int colleague = seat == own ? PlanView.NONE : plan.caregiver(seat);
                if (colleague != PlanView.NONE && metIn[colleague] != count) {
                    metIn[colleague] = count;
                    partners++;
                }
            }
        }
        int extra = Math.max(0, partners - 1);
        sum.add(extra - extras.values[route]);
        extras.set(route, extra);
    }
}
