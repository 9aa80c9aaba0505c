package org.carerota.io.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.carerota.io.Outcome;
import org.carerota.io.Outcome.Gain;

/** A run may search in several legs, and counts each strategy's gain in each of them. */
final class Gains {
    private Gains() {}

    static List<Gain> byStrategy(Outcome.Run run) {
        Map<String, Gain> sums = new LinkedHashMap<>();
        run.strategies().forEach(gain -> sums.merge(gain.strategy(), gain, Gains::sum));
        return List.copyOf(sums.values());
    }

    private static Gain sum(Gain one, Gain other) {
        return new Gain(
                one.strategy(),
                one.batches() + other.batches(),
                one.seconds() + other.seconds(),
                one.gained() + other.gained());
    }
}
