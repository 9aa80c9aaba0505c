package org.carerota.model.plan;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The way from a given rota to a cheaper one, within a limit on changes.
 *
 * @param limit on the rows of all steps together
 * @param mending what had to change first, because the rota broke a rule or left visits out; it is on top of the limit
 * @param steps in order of saving per row; the plan is valid after each
 */
@API(status = API.Status.INTERNAL)
public record Improvements(int limit, Optional<Step> mending, List<Step> steps) {
    public Improvements {
        steps = List.copyOf(steps);
    }

    /** Of the steps, without the mending. */
    public int rows() {
        return steps.stream().mapToInt(Step::rows).sum();
    }

    /** Of the steps, without the mending. */
    public double saving() {
        return steps.stream().mapToDouble(Step::saving).sum();
    }
}
