package org.carerota.model.travel;

import java.util.Locale;

/** How a caregiver gets about. */
public enum Mode {
    CAR,
    TRANSIT,
    BIKE,
    WALK;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
