package org.carerota.job.solve;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import org.carerota.job.console.Console;
import org.carerota.job.console.ProgressLine;

/**
 * What a session may use of the application: all of it, or one branch's part.
 *
 * @param branch empty unless it is one of several
 * @param slots its own, of so many in all
 * @param crowding how many branches share a core of the driver; at least 1
 */
public record Allotment(
        Optional<String> branch, ProgressLine progress, IntUnaryOperator slots, DoubleSupplier crowding) {
    static Allotment whole(Console console) {
        return new Allotment(
                Optional.empty(), new ProgressLine(console.err(), console.stopwatch()), all -> all, () -> 1);
    }
}
