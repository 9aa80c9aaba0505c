package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.TooClose;
import org.carerota.model.problem.Visit;

/** A client's doses start far enough apart, also overnight and after the history. */
final class Doses implements AuditRule.OfRounds {
    @Override
    public void apply(Problem problem, Schedule schedule, Ledger ledger) {
        Map<Integer, List<Stop>> earlierByClient = new HashMap<>();
        List<Stop> doses = Arrays.stream(schedule.served())
                .filter(index -> problem.visit(index).dose() != null)
                .mapToObj(schedule::lead)
                .sorted(Stop.BY_TIME)
                .toList();
        Horizon horizon = problem.horizon();
        for (Stop stop : doses) {
            Visit visit = problem.visit(stop.visit());
            int tooSoon = Objects.requireNonNull(visit.dose()).notBefore() - stop.start();
            if (tooSoon > 0) {
                ledger.fault(fault(
                        visit,
                        List.of(stop.visit()),
                        "it starts %s too soon after the last dose before the plan".formatted(horizon.spell(tooSoon))));
            }
            List<Stop> earlier = earlierByClient.computeIfAbsent(visit.client(), client -> new ArrayList<>());
            for (Stop before : earlier) {
                Visit other = problem.visit(before.visit());
                int apart = stop.start() - before.start();
                int least = TooClose.doseGap(other, visit);
                if (apart < least && -apart < TooClose.doseGap(visit, other)) {
                    ledger.fault(fault(
                            visit,
                            List.of(before.visit(), stop.visit()),
                            "they start %s apart, and need %s".formatted(horizon.spell(apart), horizon.spell(least))));
                }
            }
            earlier.add(stop);
        }
    }

    private static Fault fault(Visit later, List<Integer> visits, String detail) {
        return new Fault("doses too close", Fault.NONE, later.day(), visits, detail);
    }
}
