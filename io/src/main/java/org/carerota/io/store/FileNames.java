package org.carerota.io.store;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns ids into names that are safe on every store, and distinct even where letter case is ignored. */
public final class FileNames {
    private static final int MAX_LENGTH = 60;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");
    private static final Pattern SAFE_PART = Pattern.compile("\\w[\\w.-]*");

    private final Set<String> taken = new HashSet<>();

    /** A name, without an extension, that this has not given before. */
    public String nameFor(String id) {
        String stem = Normalizer.normalize(id, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "-")
                .replaceAll("^[-_]+|-$", "");
        stem = stem.isEmpty() ? "unnamed" : stem.substring(0, Math.min(MAX_LENGTH, stem.length()));
        stem = WINDOWS_DEVICE.matcher(stem).matches() ? stem + "_" : stem;
        String name = stem;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy;
        }
        return name;
    }

    /** Whether a relative path could be one of ours, and so cannot lead out of its folder. */
    static boolean staysInside(String path) {
        return Arrays.stream(path.split("/", -1)).allMatch(SAFE_PART.asMatchPredicate());
    }
}
