package org.carerota.model.punctuality;

import java.util.SplittableRandom;

/** Factors with mean 1 and a normal logarithm. They are drawn from a table of quantiles, which takes no exponential. */
final class Lognormal {
    private static final int QUANTILES = 1 << 12;
    private static final double[] NORMAL = normalQuantiles();

    private final double[] factors = new double[QUANTILES];

    Lognormal(double sigma) {
        for (int i = 0; i < QUANTILES; i++) {
            factors[i] = StrictMath.exp(sigma * NORMAL[i] - sigma * sigma / 2);
        }
    }

    double draw(SplittableRandom random) {
        return factors[random.nextInt() & (QUANTILES - 1)];
    }

    /** Integrates the density outwards from 0, and notes where it passes the middle of each equal share. */
    private static double[] normalQuantiles() {
        double step = 1e-3;
        double[] quantiles = new double[QUANTILES];
        int found = 0;
        double mass = 0;
        for (int steps = 0; found < QUANTILES / 2; steps++) {
            double middle = (steps + 0.5) * step;
            mass += step * StrictMath.exp(-middle * middle / 2) / Math.sqrt(2 * Math.PI);
            for (; found < QUANTILES / 2 && (found + 0.5) / QUANTILES <= mass; found++) {
                quantiles[QUANTILES / 2 + found] = middle;
                quantiles[QUANTILES / 2 - 1 - found] = -middle;
            }
        }
        return quantiles;
    }
}
