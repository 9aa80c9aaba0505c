package org.carerota.job.spark;

import java.util.List;

/** Tells failures that cost only their own batches from a search in which every batch fails. */
public final class Failures {
    static final String HUNG = "it gave no answer in time (job.hung_seconds)";

    private long inARow;
    private boolean anySuccess;
    private String lastCause = "";

    /** The first cause of a failure on one line, without a stack trace. */
    public static String describe(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause.toString().lines().findFirst().orElse("");
    }

    synchronized void record(int batches, List<String> causes) {
        boolean success = causes.size() < batches;
        anySuccess |= success;
        inARow = success ? 0 : inARow + batches;
        if (!causes.isEmpty()) {
            lastCause = causes.get(0);
        }
    }

    synchronized void requireFewerInARowThan(long limit) {
        if (inARow >= limit) {
            throw new JobFailure("Every batch fails. The last of %d: %s".formatted(inARow, lastCause));
        }
    }

    /** A short run may end before the limit is reached. */
    synchronized void requireSomeSuccess() {
        if (!anySuccess) {
            requireFewerInARowThan(1);
        }
    }
}
