package org.carerota.job.solve;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.carerota.job.spark.MasterUrl;

/**
 * How a command has been asked to search.
 *
 * @param seconds for the whole command; it counts only where there are no batches
 * @param minSlots 0 if any number will do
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
        int minSlots,
        MasterUrl masterUrl) {}
