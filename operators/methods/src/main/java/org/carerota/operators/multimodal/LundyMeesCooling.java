package org.carerota.operators.multimodal;

import java.util.Arrays;

/** Lundy and Mees's schedule: t becomes t / (1 + βt) at each step, so that 1 / t rises evenly. */
record LundyMeesCooling(double first, double last) {
    private static final int BISECTIONS = 60;

    /** From the temperature that accepts one share of these worsenings to the one that accepts another. */
    static LundyMeesCooling accepting(double firstShare, double lastShare, long[] worsenings) {
        return new LundyMeesCooling(temperatureFor(firstShare, worsenings), temperatureFor(lastShare, worsenings));
    }

    double temperature(double progress) {
        return 1 / ((1 - progress) / first + progress / last);
    }

    static double chance(long worsening, double temperature) {
        return StrictMath.exp(-worsening / temperature);
    }

    private static double temperatureFor(double share, long[] worsenings) {
        double cold = 1e-3;
        double hot = 1e19;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = Math.sqrt(cold * hot);
            double accepted = Arrays.stream(worsenings)
                    .mapToDouble(worsening -> chance(worsening, middle))
                    .average()
                    .orElse(1);
            if (accepted < share) {
                cold = middle;
            } else {
                hot = middle;
            }
        }
        return cold;
    }
}
