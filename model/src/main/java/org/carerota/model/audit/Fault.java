package org.carerota.model.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitNames;
import org.carerota.model.problem.Window;

/**
 * A hard rule that a plan breaks.
 *
 * @param caregiver or {@link #NONE}
 * @param day or {@link #NONE}
 * @param detail what is wrong, in the planner's words
 * @param starts by visit, of those that are served
 */
public record Fault(
        String rule, int caregiver, int day, List<Integer> visits, String detail, Map<Integer, Integer> starts) {
    public static final int NONE = -1;

    public Fault {
        visits = List.copyOf(visits);
        starts = Map.copyOf(starts);
    }

    /** One that does not know when its visits start. */
    public Fault(String rule, int caregiver, int day, List<Integer> visits, String detail) {
        this(rule, caregiver, day, visits, detail, Map.of());
    }

    Fault timedBy(Schedule schedule) {
        return new Fault(
                rule,
                caregiver,
                day,
                visits,
                detail,
                visits.stream()
                        .distinct()
                        .filter(schedule::serves)
                        .collect(Collectors.toMap(
                                visit -> visit, visit -> schedule.lead(visit).start())));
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
        visits.forEach(visit -> subjects.add(name(problem, visit)));
        return rule + (subjects.isEmpty() ? "" : " (" + String.join(", ", subjects) + ")") + ": " + detail;
    }

    /** Such as "9001 for Edna Ash at 08:00", with its day unless that is the fault's. */
    private String name(Problem problem, int index) {
        Visit visit = problem.visit(index);
        Integer start = starts.get(index);
        return "%s for %s%s at %s"
                .formatted(
                        visit.id(),
                        problem.clients().get(visit.client()),
                        visit.day() == day
                                ? ""
                                : " on " + problem.horizon().dayNames().get(visit.day()),
                        VisitNames.time(problem.horizon(), start == null ? visit.starts() : Window.at(start)));
    }
}
