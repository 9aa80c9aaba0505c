package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.List;
import org.carerota.model.problem.Problem;

/**
 * A hard rule that a plan breaks.
 *
 * @param caregiver or {@link #NONE}
 * @param day or {@link #NONE}
 * @param detail what is wrong, in the planner's words
 */
public record Fault(String rule, int caregiver, int day, List<Integer> visits, String detail) {
    public static final int NONE = -1;

    public Fault {
        visits = List.copyOf(visits);
    }

    /** One line: the rule, whom and what it concerns, and the detail. */
    public String describe(Problem problem) {
        List<String> subjects = new ArrayList<>();
        if (caregiver != NONE) {
            subjects.add(problem.caregiver(caregiver).id());
        }
        if (day != NONE) {
            subjects.add(problem.horizon().dayNames().get(day));
        }
        visits.forEach(visit -> subjects.add(problem.visit(visit).id()));
        return rule + (subjects.isEmpty() ? "" : " (" + String.join(", ", subjects) + ")") + ": " + detail;
    }
}
