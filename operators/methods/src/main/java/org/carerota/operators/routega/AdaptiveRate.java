package org.carerota.operators.routega;

import org.carerota.model.settings.Settings;

/** A rate that climbs through its range while the best plan stands still, and sinks while it improves. */
final class AdaptiveRate {
    private static final int STEPS = 10;

    private final double least;
    private final double most;
    private int step = STEPS;

    AdaptiveRate(double least, double most) {
        this.least = least;
        this.most = most;
    }

    static AdaptiveRate from(Settings settings, String key) {
        double least = settings.number(key + ".least", 0, 1);
        return new AdaptiveRate(least, settings.number(key + ".most", least, 1));
    }

    void reset() {
        step = STEPS;
    }

    double value() {
        return least + (most - least) * step / STEPS;
    }

    void adapt(boolean improved) {
        step = improved ? Math.max(0, step - 1) : Math.min(STEPS, step + 1);
    }
}
