package org.carerota.model.internal;

import java.util.Map;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;

/**
 * A kind of caregiver that may be hired.
 *
 * @param terms what each of them is like; its id is the kind's name
 * @param most how many may be hired, or {@link Horizon#NEVER}
 * @param cells the columns of the caregivers that say the same
 */
public record HireKind(Caregiver terms, int most, Map<String, String> cells) {
    public String name() {
        return terms.id();
    }

    /** Whether it is a row of the table hires, and not the ordinary kind. */
    public boolean isListed() {
        return cells.containsKey("caregiver");
    }

    public Caregiver named(String id) {
        return terms.copyAs(id).build();
    }
}
