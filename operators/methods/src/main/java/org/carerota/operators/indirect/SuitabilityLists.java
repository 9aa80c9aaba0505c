package org.carerota.operators.indirect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.state.State;

/** For each slot, the caregivers who may fill it, the most suitable first. A gene is a rank in such a list. */
final class SuitabilityLists {
    private static final int CAREGIVERS_PER_EVALUATION = 10;

    private final Draft draft;
    private final int[][] lists;

    /** The lists that the budget leaves no time for are empty. */
    SuitabilityLists(Draft draft, Budget budget) {
        this.draft = draft;
        lists = new int[draft.jobs.slots()][];
        Arrays.setAll(lists, slot -> budget.isSpent() ? new int[0] : rank(slot, budget));
    }

    /** At least 1, so that every slot has a gene. */
    int length(int slot) {
        return Math.max(1, lists[slot].length);
    }

    int caregiver(int slot, int gene) {
        return lists[slot].length == 0 ? Plan.NOBODY : lists[slot][gene];
    }

    /** The list from a gene on, and round to the one before it. */
    int[] from(int slot, int gene) {
        int[] rotated = new int[lists[slot].length];
        Arrays.setAll(rotated, step -> lists[slot][(gene + step) % rotated.length]);
        return rotated;
    }

    int geneOf(int slot, int caregiver, int ifUnlisted) {
        for (int gene = 0; gene < lists[slot].length; gene++) {
            if (lists[slot][gene] == caregiver) {
                return gene;
            }
        }
        return ifUnlisted;
    }

    /** The flat cost of a gene: what its job would cost if its caregiver had no other. */
    long penalty(int slot, int gene) {
        return lists[slot].length == 0 ? 0 : flatCost(slot, lists[slot][gene]);
    }

    private int[] rank(int slot, Budget budget) {
        int caregivers = draft.caregivers();
        budget.count(1 + caregivers / CAREGIVERS_PER_EVALUATION);
        // A penalty and its caregiver share one number, since numbers sort far quicker than pairs.
        long dearest = Long.MAX_VALUE / caregivers - 1;
        return IntStream.range(0, caregivers)
                .filter(caregiver -> draft.mayFill(slot, caregiver))
                .mapToLong(caregiver -> Math.min(dearest, flatCost(slot, caregiver)) * caregivers + caregiver)
                .sorted()
                .mapToInt(key -> (int) (key % caregivers))
                .toArray();
    }

    private long flatCost(int slot, int caregiver) {
        long cost = 0;
        for (int visit : draft.jobs.visits(draft.jobs.ofSlot(slot))) {
            if (draft.jobs.needs(visit, draft.jobs.placeOf(slot)) && draft.state.seatPrices.allows(visit, caregiver)) {
                cost += flatCostOfVisit(visit, caregiver);
            }
        }
        return cost;
    }

    private long flatCostOfVisit(int index, int caregiver) {
        State state = draft.state;
        Objective objective = draft.problem.objective();
        Visit visit = draft.problem.visit(index);
        int start = state.visitMeter.wishedStart(index, visit.starts().from());
        boolean offDuty =
                draft.problem.caregiver(caregiver).softLimits().isOutsideShift(start, start + visit.duration());
        long journey = Math.min(
                draft.problem.horizon().midnight(1),
                state.legs.fromHome(caregiver, index) + state.legs.toHome(caregiver, index));
        return state.seatPrices.of(index, caregiver)
                + state.days.paidPrice(caregiver) * visit.duration()
                + (objective.price(Term.COMMUTE_MINUTES) + objective.price(Term.TRAVEL_TIME)) * journey
                + (offDuty ? objective.price(Term.OUTSIDE_SHIFT) : 0);
    }
}
