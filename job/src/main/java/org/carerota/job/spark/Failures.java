package org.carerota.job.spark;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;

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
        String said = cause instanceof IOException trouble ? inPlainWords(trouble) : cause.toString();
        return said.lines().findFirst().orElse("");
    }

    /** A file's trouble is the user's to mend, who has no use for the name of a class. */
    private static String inPlainWords(IOException trouble) {
        String message = Objects.requireNonNullElse(trouble.getMessage(), "it ended too soon");
        if (trouble instanceof FileSystemException bare && bare.getReason() == null) {
            return message + (bare instanceof AccessDeniedException ? " (Permission denied)" : " cannot be used");
        }
        return trouble instanceof UnknownHostException ? "the host is unknown: " + message : message;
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
