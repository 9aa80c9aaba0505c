package org.carerota.model.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream().sorted().min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    /** The fewest letters to add, drop or replace. */
    public static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(one, other);
    }
}
