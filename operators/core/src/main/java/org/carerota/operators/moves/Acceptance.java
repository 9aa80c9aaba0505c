package org.carerota.operators.moves;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.operators.search.Dice;

/** How much worse a plan a walk accepts. */
@API(status = INTERNAL)
public final class Acceptance {
    /** Exponentially distributed, to spare a logarithm for each move. */
    private static final double[] SURPRISES = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096))
            .toArray();

    private Acceptance() {}

    /** By how much one move may raise the score. */
    public static long allowance(double heat, Dice dice) {
        return (long) (heat * SURPRISES[dice.below(SURPRISES.length)]);
    }
}
