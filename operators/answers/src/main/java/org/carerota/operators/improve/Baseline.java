package org.carerota.operators.improve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;

/** The rota from which changes are counted. A problem carries it as its visits' promises, and so takes it to the slots. */
public record Baseline(Plan plan) {
    /** The visits that are promised a whole crew. */
    public static Baseline of(Problem problem) {
        Plan plan = Plan.empty(problem);
        for (int visit = 0; visit < plan.starts().length; visit++) {
            Promise promise = problem.visit(visit).promise();
            int staff = problem.visit(visit).staff();
            if (promise != null && promise.crew().size() >= staff) {
                for (int i = 0; i < staff; i++) {
                    plan.caregivers()[plan.firstSeat()[visit] + i] =
                            promise.crew().get(i);
                }
                plan.starts()[visit] = promise.start();
            }
        }
        return new Baseline(plan);
    }

    /** The problem with this rota promised, and no price on leaving it. */
    public Problem promisedIn(Problem problem) {
        List<Visit> visits = IntStream.range(0, problem.visits().size())
                .mapToObj(visit -> problem.visit(visit)
                        .edit()
                        .promise(plan.serves(visit) ? new Promise(crew(visit), plan.starts()[visit]) : null)
                        .build())
                .toList();
        return problem.with(visits, problem.caregivers())
                .with(problem.objective().scaled(List.of(Term.CHANGED_CAREGIVERS, Term.MOVED_VISITS), 0));
    }

    /** Whether a row is as it was. One without a caregiver is, if the visit was not served. */
    boolean has(int visit, int caregiver, int start) {
        for (int seat = plan.firstSeat()[visit]; seat < plan.firstSeat()[visit + 1]; seat++) {
            if (plan.caregivers()[seat] == caregiver) {
                return caregiver == Plan.NOBODY || start == plan.starts()[visit];
            }
        }
        return false;
    }

    /** How many of a visit's rows differ in another plan. */
    int changedRows(int visit, Plan other) {
        int rows = 0;
        for (int seat = plan.firstSeat()[visit]; seat < plan.firstSeat()[visit + 1]; seat++) {
            rows += has(visit, other.caregivers()[seat], other.starts()[visit]) ? 0 : 1;
        }
        return rows;
    }

    List<Integer> crew(int visit) {
        return Arrays.stream(plan.crew(visit)).boxed().toList();
    }
}
