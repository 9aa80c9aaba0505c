package org.carerota.io.standing;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;

/**
 * The standing rota, as far as the input has one.
 *
 * @param week the problem as its tables state it, before a replan has fixed or promised anything
 * @param rota the rows whose visit and caregiver are in that week
 * @param locked those of them that the planner has locked
 * @param resting the rows that keep their place for a later week, as an absent client's do
 * @param oneOffs the visits that will not recur
 * @param isPriced whether the plan pays for leaving it, as it does unless another rota is replanned
 */
public record Template(
        Problem week, Rota rota, Set<Rota.Stop> locked, List<Line> resting, Set<Integer> oneOffs, boolean isPriced) {
    /** A row of {@code template.csv}. Its start may be empty. */
    public record Line(String visit, String client, DayOfWeek day, String caregiver, String start, boolean locked) {}
}
