package org.carerota.job.solve;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.carerota.job.spark.MasterUrl;

/**
 * How a command has been asked to search.
 *
 * @param seconds for the whole command; it counts only where there are no batches
 */
public record RunOptions(
        String out,
        boolean overwrite,
        double seconds,
        OptionalLong batches,
        long seed,
        List<String> strategies,
        OptionalInt lambda,
        OptionalInt slots,
        MasterUrl masterUrl) {}
