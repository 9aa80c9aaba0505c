package org.carerota.operators.rules;

import java.util.function.Function;
import org.carerota.model.problem.Horizon;

/**
 * What a planner could change so that a rule lets a visit in.
 *
 * @param name as a rule, that of the audit's fault
 * @param trouble of asking for it at all, counted as so many minutes of its size
 * @param words as they follow "if", or beginning with "with"
 */
public record Remedy(String name, int trouble, Function<Need, String> words) {
    /** Where nothing should be asked for, as when a client refuses someone. */
    public static final Remedy NONE = new Remedy("none", Horizon.NEVER, need -> "");

    public static final Remedy EXTRA_SHIFT = new Remedy("extra shift", 200, need -> need.who() + " were on duty then");

    public static final Remedy FREED =
            new Remedy("no time to travel", 120, need -> need.who() + " were freed from " + need.otherName());
}
