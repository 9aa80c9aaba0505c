package org.carerota.io.report;

import java.util.List;
import org.carerota.io.Outcome;
import org.carerota.io.table.DayNames;
import org.carerota.model.plan.LateCall;
import org.carerota.model.problem.Problem;

/** The calls that a replan makes late, and the clients to ring about them, for {@code summary.json}. */
final class LateCallsJson {
    private LateCallsJson() {}

    static void addTo(Json summary, Outcome outcome) {
        Problem problem = outcome.input().problem();
        List<LateCall> calls = LateCall.allOf(problem, outcome.plan());
        summary.with(
                        "late_calls",
                        calls.stream().map(call -> describe(outcome, call)).toList())
                .with(
                        "to_ring",
                        calls.stream()
                                .map(call -> client(problem, call))
                                .distinct()
                                .toList());
    }

    private static Json describe(Outcome outcome, LateCall call) {
        Problem problem = outcome.input().problem();
        int start = outcome.plan().starts()[call.visit()];
        return new Json()
                .with("visit", problem.visit(call.visit()).id())
                .with("client", client(problem, call))
                .with("day", DayNames.at(problem.horizon(), start))
                .with("start", problem.horizon().clock(start))
                .with("late_minutes", call.minutes());
    }

    private static String client(Problem problem, LateCall call) {
        return problem.clients().get(problem.visit(call.visit()).client());
    }
}
