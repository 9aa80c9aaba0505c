package org.carerota.model.problem;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Who may come to a visit, beyond skills and areas. No profile puts a price on any of it.
 *
 * @param gender that of every caregiver on it
 * @param excluded the ids of those who must not come
 * @param hazards what is in the home; nobody comes who avoids one
 * @param leadSkills at least one of the crew has them all
 */
public record CrewNeeds(Gender gender, Set<String> excluded, Set<String> hazards, Map<String, Integer> leadSkills) {
    public static final CrewNeeds NONE = new CrewNeeds(Gender.UNSTATED, Set.of(), Set.of(), Map.of());

    public CrewNeeds {
        excluded = Set.copyOf(excluded);
        hazards = Set.copyOf(hazards);
        leadSkills = Map.copyOf(leadSkills);
    }

    /** Whether a caregiver may be one of the crew. */
    public boolean admits(Caregiver caregiver) {
        return hasGender(caregiver) && !excludes(caregiver) && !endangers(caregiver);
    }

    public boolean hasGender(Caregiver caregiver) {
        return gender == Gender.UNSTATED || gender == caregiver.gender();
    }

    public boolean excludes(Caregiver caregiver) {
        return excluded.contains(caregiver.id());
    }

    public boolean endangers(Caregiver caregiver) {
        return !Collections.disjoint(hazards, caregiver.avoids());
    }

    /** The hazards that a caregiver avoids, in order. */
    public List<String> avoidedBy(Caregiver caregiver) {
        return hazards.stream().filter(caregiver.avoids()::contains).sorted().toList();
    }

    public boolean canBeLedBy(Caregiver caregiver) {
        return caregiver.lacksOf(leadSkills) == 0;
    }

    public CrewNeeds withoutLead() {
        return new CrewNeeds(gender, excluded, hazards, Map.of());
    }
}
