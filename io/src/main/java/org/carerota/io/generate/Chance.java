package org.carerota.io.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded draws. {@link Random}'s sequence is part of its specification, so every JVM draws the same. */
final class Chance {
    private final Random random;

    Chance(long seed) {
        // Neighbouring seeds would otherwise begin with nearly the same draw.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Both ends included. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean of(double share) {
        return random.nextDouble() < share;
    }

    /** From -1 to 1. */
    double offset() {
        return 2 * random.nextDouble() - 1;
    }

    /** A time on the quarter hour, in minutes from midnight. */
    int quarterHour(double fromHour, double toHour) {
        return 15 * between((int) (4 * fromHour), (int) (4 * toHour));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Different days of the first so many, in order. */
    List<Integer> days(int count, int among) {
        List<Integer> days = new ArrayList<>(IntStream.range(0, among).boxed().toList());
        Collections.shuffle(days, random);
        return days.stream().limit(count).sorted().toList();
    }
}
