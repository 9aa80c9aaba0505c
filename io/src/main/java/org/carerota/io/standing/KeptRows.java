package org.carerota.io.standing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.carerota.io.Input;
import org.carerota.io.Input.OldRow;
import org.carerota.io.Outcome;
import org.carerota.io.table.DayNames;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;

/**
 * How many rows of the rota that people know keep their caregiver and their start. Rows whose visit is not asked for in
 * this week do not count.
 *
 * @param name what the planner calls that rota
 */
public record KeptRows(long kept, long rows, String name) {
    /** Empty if there is neither a template, nor an old rota, nor a plan in use. */
    public static Optional<KeptRows> of(Outcome outcome) {
        Input input = outcome.input();
        return input.previous()
                .map(rows -> ofOldRows(input, rows, outcome.plan()))
                .or(() -> input.current().map(rota -> ofPlanInUse(input, rota, outcome.plan())));
    }

    /** What the plan is compared with. */
    public static String name(Input input) {
        if (input.previous().isEmpty()) {
            return "plan in use";
        }
        return input.template().filter(Template::isPriced).isPresent() ? "template" : "old rota";
    }

    public double share() {
        return rows == 0 ? 0 : (double) kept / rows;
    }

    /** The share is rounded down, so that 100% means all. */
    public String sentence() {
        return rows == 0
                ? "The plan keeps 0%% of the %s: none of its rows is of a visit in this week.".formatted(name)
                : String.format(
                        Locale.ROOT,
                        "The plan keeps %d%% of the %s: %,d of %,d rows have the same caregiver and start.",
                        100 * kept / rows,
                        name,
                        kept,
                        rows);
    }

    private static KeptRows ofPlanInUse(Input input, Rota rota, Plan plan) {
        long kept = rota.stops().stream()
                .filter(stop -> stop.start() == Rota.UNTIMED || stop.start() == plan.starts()[stop.visit()])
                .filter(stop -> Arrays.stream(plan.crew(stop.visit())).anyMatch(member -> member == stop.caregiver()))
                .count();
        return new KeptRows(kept, rota.stops().size(), name(input));
    }

    /** These are text, since they include the rows of caregivers who are gone. */
    private static KeptRows ofOldRows(Input input, List<OldRow> previous, Plan plan) {
        Problem problem = input.problem();
        Map<String, Integer> visits = new HashMap<>();
        problem.visits().forEach(visit -> visits.put(visit.id(), visits.size()));
        long rows = 0;
        long kept = 0;
        for (OldRow row : previous) {
            Integer visit = visits.get(row.visit());
            if (visit != null && !row.caregiver().isEmpty()) {
                rows++;
                kept += isKept(row, problem, plan, visit) ? 1 : 0;
            }
        }
        return new KeptRows(kept, rows, name(input));
    }

    private static boolean isKept(OldRow row, Problem problem, Plan plan, int visit) {
        int start = plan.starts()[visit];
        boolean sameStart = row.start().isEmpty()
                || (row.start().equals(problem.horizon().clock(start))
                        && row.day().equals(DayNames.at(problem.horizon(), start)));
        return sameStart
                && Arrays.stream(plan.crew(visit))
                        .anyMatch(member -> problem.caregiver(member).id().equals(row.caregiver()));
    }
}
