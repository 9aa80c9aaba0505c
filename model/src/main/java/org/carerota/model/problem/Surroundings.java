package org.carerota.model.problem;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the rest of a plan means for a region of it.
 *
 * @param paid paid ticks outside the region, at {@code caregiver * weeks + week}; empty for none
 * @param withheld spare ticks that other regions may be using, indexed alike
 * @param meetings the {@link Affinity#pair}s of clients and caregivers who meet outside the region, and how often
 */
public record Surroundings(int[] paid, int[] withheld, Map<Long, Integer> meetings) {
    public static final Surroundings NONE = new Surroundings(new int[0], new int[0], Map.of());

    /** Where each pair meets once. */
    public Surroundings(int[] paid, int[] withheld, Set<Long> met) {
        this(paid, withheld, met.stream().collect(Collectors.toMap(pair -> pair, pair -> 1)));
    }

    public Set<Long> met() {
        return meetings.keySet();
    }

    public int paidIn(int caregiverWeek) {
        return paid.length == 0 ? 0 : paid[caregiverWeek];
    }

    public int withheldIn(int caregiverWeek) {
        return withheld.length == 0 ? 0 : withheld[caregiverWeek];
    }
}
