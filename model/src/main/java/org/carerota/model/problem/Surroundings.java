package org.carerota.model.problem;

import java.util.Set;

/**
 * What the rest of a plan means for a region of it.
 *
 * @param paid paid ticks outside the region, at {@code caregiver * weeks + week}; empty for none
 * @param withheld spare ticks that other regions may be using, indexed alike
 * @param met the {@link Affinity#pair}s of clients and caregivers who meet outside the region
 */
public record Surroundings(int[] paid, int[] withheld, Set<Long> met) {
    public static final Surroundings NONE = new Surroundings(new int[0], new int[0], Set.of());

    public int paidIn(int caregiverWeek) {
        return paid.length == 0 ? 0 : paid[caregiverWeek];
    }

    public int withheldIn(int caregiverWeek) {
        return withheld.length == 0 ? 0 : withheld[caregiverWeek];
    }
}
