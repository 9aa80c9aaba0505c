package org.carerota.job.board;

/** A request that the board will not carry out, with its HTTP status and a sentence for the planner. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    /** The request itself is wrong. */
    Refusal(String message) {
        this(400, message);
    }

    int status() {
        return status;
    }
}
