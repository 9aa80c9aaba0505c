package org.carerota.io.write;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** A small made-up outcome of an input. Writing it loads the classes that the real one will need. */
final class Rehearsal {
    private static final int VISITS = 200;

    private Rehearsal() {}

    static Outcome of(Input input) {
        List<Visit> visits = input.problem().visits().stream()
                .limit(VISITS)
                .map(visit -> visit.edit().link(null).group(Visit.NO_GROUP).build())
                .toList();
        Problem problem = input.problem().with(visits, input.problem().caregivers());
        Plan plan = Plan.empty(problem);
        int caregivers = problem.caregivers().size();
        Arrays.setAll(plan.caregivers(), seat -> caregivers == 0 ? Plan.NOBODY : seat % caregivers);
        Verdict verdict = Audit.of(problem, plan);
        Input small = new Input(
                problem,
                input.settings(),
                input.profile(),
                input.isBenchmark(),
                Optional.empty(),
                input.carried(),
                input.previous().map(rows -> List.of()),
                List.of(),
                input.fingerprint());
        Outcome.Run run = new Outcome.Run(0, 0, 0, 0, 0, 0, 0, false, List.of(), List.of());
        return new Outcome(small, plan, verdict, Optional.of(verdict), Map.of(), OptionalDouble.empty(), run);
    }
}
