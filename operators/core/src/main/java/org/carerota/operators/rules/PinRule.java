package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Those who are pinned to a visit are in its crew, and a visit that is kept for some goes to no others. */
final class PinRule implements Rule.OfSeat, Rule.OfVisit, Hints.Demand {
    private static final Remedy UNPINNED = new Remedy("pin ignored", 150, need -> "it were not pinned");

    private final RuleContext context;
    private final int[] pins;

    PinRule(RuleContext context) {
        this.context = context;
        pins = context.byVisit(visit -> visit.pinned().size());
    }

    static boolean isOn(Problem problem) {
        return problem.visits().stream().anyMatch(visit -> !visit.pinned().isEmpty() || visit.only() != null);
    }

    /** No region takes a visit on without those who are pinned to it. */
    static void cut(Border border) {
        for (int visit : border.visits) {
            List<Integer> pinned = border.problem.visit(visit).pinned();
            List<Integer> present = border.numbers(
                    border.plan.serves(visit)
                            ? pinned.stream()
                                    .filter(border.crewInside(visit)::contains)
                                    .toList()
                            : pinned);
            border.edit(visit).pinned(present);
            if (!border.plan.serves(visit) && present.size() < pinned.size()) {
                border.keepFor(visit, List.of());
            }
        }
    }

    @Override
    public long price(Visit visit, int caregiver) {
        List<Integer> only = visit.only();
        if (only != null && !only.contains(caregiver)) {
            return context.object(Remedy.NONE, caregiver, 0);
        }
        return visit.pinned().size() < visit.staff() || visit.pinned().contains(caregiver)
                ? 0
                : context.object(UNPINNED, PlanView.NONE, 0);
    }

    @Override
    public long price(int visit) {
        if (pins[visit] == 0 || !context.plan.serves(visit)) {
            return 0;
        }
        int roomForOthers = context.firstSeat[visit + 1] - context.firstSeat[visit] - pins[visit];
        for (int seat = context.firstSeat[visit]; seat < context.firstSeat[visit + 1]; seat++) {
            int caregiver = context.plan.caregiver(seat);
            roomForOthers -= caregiver == PlanView.NONE
                            || context.problem.visit(visit).pinned().contains(caregiver)
                    ? 0
                    : 1;
        }
        return roomForOthers >= 0 ? 0 : context.object(UNPINNED, PlanView.NONE, 0);
    }

    @Override
    public boolean isWanted(int visit) {
        return !List.of().equals(context.problem.visit(visit).only());
    }

    @Override
    public Object demand(Visit visit) {
        return Arrays.asList(visit.staff(), visit.pinned(), visit.only());
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        return Requirement.of(
                caregiver -> price(visit, caregiver) != BROKEN, "may take it over", "may not take it over");
    }
}
