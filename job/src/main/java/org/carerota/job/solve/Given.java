package org.carerota.job.solve;

import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.operators.start.Timetable;

/**
 * A rota that the user gave, with the best starts where it had none.
 *
 * @param plan the nearest plan to it
 * @param verdict on the rota itself
 */
public record Given(Plan plan, Verdict verdict) {
    public static Given of(Problem problem, Rota rota) {
        Rota timed = timed(problem, rota);
        return new Given(timed.toPlan(problem), Audit.of(problem, timed));
    }

    public static Rota timed(Problem problem, Rota rota) {
        return rota.isTimed() ? rota : Timetable.complete(problem, rota);
    }

    /** Whether it keeps every rule, and a plan with this verdict does not or costs more. */
    public boolean beats(Verdict other) {
        return verdict.valid() && (!other.valid() || verdict.score() < other.score());
    }
}
