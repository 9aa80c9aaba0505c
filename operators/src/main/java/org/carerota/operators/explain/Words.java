package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** The phrases that reasons share. */
final class Words {
    private static final int MOST_NAMED = 5;

    private Words() {}

    /** "a", "a and b", "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    static String caregivers(Problem problem, int[] caregivers) {
        List<String> names = new ArrayList<>();
        Arrays.stream(caregivers)
                .sorted()
                .limit(MOST_NAMED)
                .forEach(index -> names.add(problem.caregiver(index).id()));
        if (caregivers.length > MOST_NAMED) {
            names.add(caregivers.length - MOST_NAMED + " more");
        }
        return list(names);
    }

    /** Those of the needed skills that are not held. */
    static String skills(Map<String, Integer> needed, Map<String, Integer> held) {
        return list(needed.entrySet().stream()
                .filter(skill -> held.getOrDefault(skill.getKey(), 0) < skill.getValue())
                .map(skill -> skill.getKey() + (skill.getValue() > 1 ? " at level " + skill.getValue() : ""))
                .sorted()
                .toList());
    }

    static String starts(Horizon horizon, Visit visit) {
        Window starts = visit.starts();
        String from = "on " + horizon.dayNames().get(visit.day()) + " from ";
        if (visit.isFixed()) {
            return from + horizon.clock(starts.from());
        }
        return starts.to() >= Horizon.NEVER
                ? from + horizon.clock(starts.from()) + " or later"
                : from + "a start between " + horizon.clock(starts.from()) + " and " + horizon.clock(starts.to());
    }

    static String who(List<String> clauses) {
        return clauses.isEmpty() ? "" : " who " + list(clauses);
    }

    static String pinnedTo(Problem problem, int caregiver, String failing) {
        return "it is pinned to " + problem.caregiver(caregiver).id() + ", who " + failing;
    }

    /** That fewer than a crew, among the caregivers {@link #who} do one thing, do another. */
    static String tooFew(Problem problem, Visit visit, int[] passing, String among, String what) {
        return passing.length == 0
                ? "no caregiver" + among + " " + what
                : "it needs " + visit.staff() + " caregivers at once, and apart from " + caregivers(problem, passing)
                        + " no caregiver" + among + " " + what;
    }
}
