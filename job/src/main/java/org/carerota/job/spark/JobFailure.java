package org.carerota.job.spark;

/** The job cannot go on. The message says why, for the user. */
public final class JobFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public JobFailure(String message) {
        super(message);
    }

    public JobFailure(String what, Throwable cause) {
        super(what + ": " + Failures.describe(cause), cause);
    }
}
