package org.carerota.model.plan;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** A visit that a replan makes after its window, rather than leave it out. Its client should be rung. */
@API(status = API.Status.INTERNAL)
public record LateCall(int visit, int minutes) {
    /** In the order in which they were due. */
    public static List<LateCall> allOf(Problem problem, Plan plan) {
        return IntStream.range(
                        0, problem.counts(Term.LATE_MINUTES) ? problem.visits().size() : 0)
                .filter(plan::serves)
                .mapToObj(visit -> new LateCall(visit, (int)
                        problem.horizon().minutes(Grace.lateness(problem.visit(visit), plan.starts()[visit]))))
                .filter(call -> call.minutes > 0)
                .sorted(Comparator.comparingInt(call -> Grace.lastOnTime(problem.visit(call.visit))))
                .toList();
    }
}
