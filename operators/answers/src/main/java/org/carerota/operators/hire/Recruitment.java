package org.carerota.operators.hire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.staffing.LeastStaff;

/** Guesses generously whom a plan still needs. Too many do no harm, since they are taken away again. */
final class Recruitment {
    private static final double MARGIN = 1.6;

    private Recruitment() {}

    /** The kind of each further hire: of every kind, enough for all that it could serve of what is left out. */
    static List<Integer> forMissed(HiredPlan hired) {
        Problem given = hired.given();
        Hiring hiring = hired.hiring();
        int[] missed = given.missed(hired.plan()::serves).toArray();
        List<Integer> more = new ArrayList<>();
        for (int index = 0; index < hiring.kinds().size(); index++) {
            HireKind kind = hiring.kinds().get(index);
            List<Caregiver> withOne = new ArrayList<>(given.caregivers());
            withOne.add(kind.terms());
            Problem trial = given.with(given.visits(), withOne);
            List<Visit> suited = Arrays.stream(missed)
                    .mapToObj(given::visit)
                    .filter(visit -> trial.allows(visit, withOne.size() - 1) && isOnDuty(kind.terms(), visit))
                    .toList();
            int least = LeastStaff.of(given.with(suited, List.of()), new Hiring(List.of(kind), List.of()), any -> true)
                    .caregivers();
            int crew = suited.stream().mapToInt(Visit::staff).max().orElse(0);
            int wanted = Math.max(crew, (int) Math.ceil(MARGIN * least));
            more.addAll(Collections.nCopies(Math.max(0, Math.min(wanted, hiring.roomFor(index))), index));
        }
        return more;
    }

    /** Where the days are chosen, another of them may suit. */
    private static boolean isOnDuty(Caregiver caregiver, Visit visit) {
        return visit.choice() != null || caregiver.shifts().stream().anyMatch(shift -> shift.canHold(visit));
    }
}
