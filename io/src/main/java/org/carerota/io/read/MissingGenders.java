package org.carerota.io.read;

import java.util.List;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Text;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Problem;

/** Warns of the caregivers who are kept from some visits only because their gender is not known. */
final class MissingGenders {
    private static final int MOST_NAMED = 5;

    private MissingGenders() {}

    static void warn(Problem problem, Findings findings) {
        long asking = problem.visits().stream()
                .filter(visit -> visit.crewNeeds().gender() != Gender.UNSTATED)
                .count();
        List<String> unknown = problem.caregivers().stream()
                .filter(caregiver -> caregiver.gender() == Gender.UNSTATED)
                .map(caregiver -> Text.quote(caregiver.id()))
                .toList();
        if (asking > 0 && !unknown.isEmpty()) {
            int more = unknown.size() - MOST_NAMED;
            findings.warn(("Caregivers without a gender serve no visit that asks for one (%d in all): %s%s."
                            + " Write female or male in their column gender.")
                    .formatted(
                            asking,
                            String.join(", ", unknown.subList(0, Math.min(MOST_NAMED, unknown.size()))),
                            more > 0 ? " and " + more + " more" : ""));
        }
    }
}
