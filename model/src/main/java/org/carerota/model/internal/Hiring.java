package org.carerota.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * Who may be hired for a problem, and who has been.
 *
 * @param hired the kind of each hire. They are the problem's last caregivers, so that the staff keep their numbers
 * @param takenNames those of the week before. A new hire with one of them would pass for somebody who needs a rest
 */
public record Hiring(List<HireKind> kinds, List<Integer> hired, List<String> takenNames) {
    public Hiring {
        kinds = List.copyOf(kinds);
        hired = List.copyOf(hired);
        takenNames = List.copyOf(takenNames);
    }

    /** With no week before. */
    public Hiring(List<HireKind> kinds, List<Integer> hired) {
        this(kinds, hired, List.of());
    }

    /** How many of a problem's caregivers are not hires. */
    public int staffIn(Problem problem) {
        return problem.caregivers().size() - hired.size();
    }

    public HireKind kindOf(int hire) {
        return kinds.get(hired.get(hire));
    }

    /** How many more of a kind may be hired. */
    public int roomFor(int kind) {
        return kinds.get(kind).most() - Collections.frequency(hired, kind);
    }

    /**
     * The problem with all who could ever be hired: one of each kind in turn, as often as there are seats. Checkpoints
     * number their caregivers so, and thereby say who is hired.
     */
    public Problem withEveryone(Problem problem) {
        List<Caregiver> everyone = new ArrayList<>(problem.caregivers());
        int seats = problem.visits().stream().mapToInt(Visit::staff).sum();
        for (int turn = 0; turn < seats; turn++) {
            kinds.forEach(kind -> everyone.add(kind.terms()));
        }
        return problem.with(problem.visits(), everyone);
    }
}
