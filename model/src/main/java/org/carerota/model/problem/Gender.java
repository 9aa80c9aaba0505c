package org.carerota.model.problem;

import java.util.Locale;

/** A caregiver's, or the one that a client asks for. */
public enum Gender {
    /** Of a client: anyone may come. Of a caregiver: they serve no visit that asks for one. */
    UNSTATED,
    FEMALE,
    MALE;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
