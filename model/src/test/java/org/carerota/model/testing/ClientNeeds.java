package org.carerota.model.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CrewNeeds;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Gender;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Spacing;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** Adds to a problem who may come to its visits, doses, and calls that keep their days apart. */
record ClientNeeds(Luck luck) {
    Problem addTo(Problem problem) {
        List<Caregiver> caregivers = problem.caregivers().stream()
                .map(caregiver -> caregiver
                        .edit()
                        .gender(luck.oneOf(List.of(Gender.FEMALE, Gender.FEMALE, Gender.MALE, Gender.UNSTATED)))
                        .avoids(luck.chance(0.3) ? Set.of("dog") : Set.of())
                        .build())
                .toList();
        return problem.with(
                problem.visits().stream()
                        .map(visit -> visit.edit()
                                .crewNeeds(crewNeeds(caregivers))
                                .dose(luck.uses("doses", 0.7) ? dose(visit) : null)
                                .spacing(
                                        luck.has("spacing") && visit.client() % 2 == 0
                                                ? new Spacing(visit.client(), 3, visit.client() % 3)
                                                : null)
                                .link(luck.uses("both or neither", 0.5) ? together(visit.link()) : visit.link())
                                .build())
                        .toList(),
                caregivers);
    }

    private CrewNeeds crewNeeds(List<Caregiver> caregivers) {
        return new CrewNeeds(
                luck.uses("gender", 0.2) ? luck.oneOf(List.of(Gender.FEMALE, Gender.MALE)) : Gender.UNSTATED,
                luck.uses("exclusions", 0.3) ? Set.of(luck.oneOf(caregivers).id()) : Set.of(),
                luck.uses("hazards", 0.3) ? Set.of("dog", "smoker") : Set.of(),
                luck.uses("leads", 0.3) ? Map.of("hoist", 1) : Map.of());
    }

    private Dose dose(Visit visit) {
        int gap = luck.oneOf(List.of(30, 120, 240, 22 * 60));
        return new Dose(
                gap,
                luck.chance(0.7) ? gap : 60,
                luck.chance(0.1) ? visit.starts().from() + 20 : -Horizon.NEVER);
    }

    private static @Nullable Link together(@Nullable Link link) {
        return link == null ? null : new Link(link.after(), link.minGap(), link.maxGap(), link.apart(), true);
    }
}
