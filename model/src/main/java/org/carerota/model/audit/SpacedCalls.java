package org.carerota.model.audit;

import java.util.List;
import java.util.Objects;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Spacing;
import org.carerota.model.problem.TooClose;

/** A call keeps its days apart from one week to the next, and after the history. */
final class SpacedCalls implements AuditRule.OfRounds {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        for (int index : schedule.served()) {
            if (problem.visit(index).followsHistoryTooSoon()) {
                ledger.fault(fault(problem, List.of(index), "it must be %d days after the last one before the plan"));
            }
        }
        for (TooClose pair : TooClose.days(problem)) {
            if (schedule.serves(pair.first()) && schedule.serves(pair.second())) {
                ledger.fault(fault(problem, List.of(pair.first(), pair.second()), "they must be %d days apart"));
            }
        }
    }

    private static Fault fault(Problem problem, List<Integer> visits, String detail) {
        Spacing spacing = Objects.requireNonNull(problem.visit(visits.get(0)).spacing());
        return new Fault("days too close", Fault.NONE, Fault.NONE, visits, detail.formatted(spacing.minDaysApart()));
    }
}
