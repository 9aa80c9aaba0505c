package org.carerota.model.problem;

import java.util.Map;

/** How well clients and caregivers suit each other, from 0 (never) to 5 (best), by {@link #pair}. */
public record Affinity(Map<Long, Integer> levels) {
    public static final int REFUSED = 0;
    public static final int USUAL = 3;
    public static final int BEST = 5;
    public static final Affinity NONE = new Affinity(Map.of());

    /** A key that hashes well: the low half alone tells most pairs apart. */
    public static long pair(int client, int caregiver) {
        return client * 10_000_019L + caregiver;
    }

    public static int clientOf(long pair) {
        return (int) (pair / 10_000_019L);
    }

    public static int caregiverOf(long pair) {
        return (int) (pair % 10_000_019L);
    }

    public int level(int client, int caregiver) {
        return levels.getOrDefault(pair(client, caregiver), USUAL);
    }
}
