package org.carerota.model.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.ToIntFunction;
import org.apiguardian.api.API;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.RotaItinerary;
import org.carerota.model.problem.Problem;

/** How many more rests, days and weeks of a plan would break their limits if the commute counted as work. */
@API(status = INTERNAL)
public record CommuteFaults(int rests, int days, int weeks) {
    public static CommuteFaults of(Problem problem, Verdict verdict) {
        Schedule schedule =
                new Schedule(new Rota(List.of()), List.of(), verdict.days(), new RotaItinerary(problem, List.of()));
        Problem stricter = problem.with(problem.rules().withCommuteAsWork());
        ToIntFunction<AuditRule> more = rule -> count(rule, stricter, schedule) - count(rule, problem, schedule);
        return new CommuteFaults(
                more.applyAsInt(new DailyRest()), more.applyAsInt(new DaySpan()), more.applyAsInt(new WeeklyHours()));
    }

    private static int count(AuditRule rule, Problem problem, Schedule schedule) {
        Ledger ledger = new Ledger(problem);
        rule.apply(problem, schedule, ledger);
        return ledger.faultCount();
    }
}
