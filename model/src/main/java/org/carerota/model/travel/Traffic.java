package org.carerota.model.travel;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * How much the rush hour slows the journeys that lead to a visit, and the way home from it. It holds for any start that
 * the visit may have, so that a journey's length never depends on the plan's starts.
 *
 * @param factors by mode, in millionths; a mode that is missing is not slowed
 */
@API(status = INTERNAL)
public record Traffic(Map<Mode, Integer> factors) {
    /** The factor of an empty road. */
    public static final int FREE = 1_000_000;

    public static final Traffic NONE = new Traffic(Map.of());

    public Traffic {
        factors = Map.copyOf(factors);
    }

    public int factor(Mode mode) {
        return factors.getOrDefault(mode, FREE);
    }

    /** Rounded up. */
    public static int slow(int ticks, int factor) {
        return factor == FREE ? ticks : (int) Math.min(Travel.UNREACHABLE, ((long) ticks * factor + FREE - 1) / FREE);
    }
}
