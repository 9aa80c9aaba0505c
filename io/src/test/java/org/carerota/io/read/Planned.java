package org.carerota.io.read;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.table.Times;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Stands in for a search: the rota that an input keeps to, with some visits changed by hand. */
final class Planned {
    private Planned() {}

    /** A change is {@code "visit=K1+K2@09:30"}, with hours past 24 for the next day, or {@code "visit="} for nobody. */
    static Outcome of(Input input, String... changes) {
        Problem problem = input.problem();
        Plan plan = input.current().orElse(new Rota(List.of())).toPlan(problem);
        List<String> caregivers =
                problem.caregivers().stream().map(Caregiver::id).toList();
        for (String change : changes) {
            String[] parts = change.split("[=@]", -1);
            int visit = problem.visits().stream().map(Visit::id).toList().indexOf(parts[0]);
            String[] crew = parts[1].split("\\+");
            for (int seat = 0; seat < problem.visit(visit).staff(); seat++) {
                plan.caregivers()[plan.firstSeat()[visit] + seat] = caregivers.indexOf(crew[seat % crew.length]);
            }
            if (parts.length > 2) {
                plan.starts()[visit] = problem.visit(visit).day() * Times.DAY + (int) Times.minutes(parts[2], 0, 2000);
            }
        }
        return new Outcome(
                input,
                plan,
                Audit.of(problem, plan),
                input.current().filter(Rota::isTimed).map(rota -> Audit.of(problem, rota)),
                Map.of(),
                OptionalDouble.empty(),
                new Outcome.Run(1, 0, 0, 0, 0, 1, 1, false, List.of(), List.of()));
    }
}
