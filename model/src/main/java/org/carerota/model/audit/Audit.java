package org.carerota.model.audit;

import java.util.List;
import java.util.function.IntPredicate;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;

/** Prices a plan and finds its faults, in plain code. Every result is judged here, never by the search. */
public final class Audit {
    private static final List<AuditRule> RULES = List.of(
            new Coverage(),
            new Suitability(),
            new WhoMayCome(),
            new StartTimes(),
            new LateStarts(),
            new Links(),
            new Groups(),
            new Continuity(),
            new Journeys(),
            new Shifts(),
            new DailyHours(),
            new Breaks(),
            new WeeklyHours(),
            new PricedLimits(),
            new LunchBreaks(),
            new Rounds(),
            new Changes(),
            new Departures(),
            new Leaves(),
            new LongestJourneys(),
            new DailyRest(),
            new DaySpan(),
            new DayVisits(),
            new DaysOut(),
            new DaysOff(),
            new Guarantees(),
            new UnevenHours(),
            new ExtraPartners(),
            new NewFaces(),
            new MostFaces(),
            new StartSpread(),
            new CloseCalls(),
            new DayChoices(),
            new SpacedCalls(),
            new Doses(),
            new SoftMatches(),
            new VisitFees(),
            new Mileage(),
            new StartSteps(),
            new LateRisk());

    private Audit() {}

    public static Verdict of(Problem problem, Plan plan) {
        return of(problem, Rota.of(problem, plan));
    }

    /** The rota must be {@link Rota#isTimed timed}. */
    public static Verdict of(Problem problem, Rota rota) {
        if (!rota.isTimed()) {
            throw new IllegalArgumentException("Choose the starts of a rota before it is audited.");
        }
        Schedule schedule = Schedule.of(problem, rota);
        Ledger ledger = new Ledger(problem);
        IntPredicate hasBegun =
                visit -> schedule.lead(visit).start() < problem.surroundings().now();
        for (AuditRule rule : RULES) {
            ledger.forgive(rule instanceof AuditRule.OfRounds ? hasBegun : visit -> false);
            rule.apply(problem, schedule, ledger);
        }
        return ledger.close(schedule);
    }
}
