package org.carerota.job.console;

/** A signal has ended the run without a result. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public Stopped(StopSignal.Kind signal) {
        super("Stopped by " + signal.label + ", so no result was written. Run the same command again to resume.");
        status = signal.status;
    }

    public int status() {
        return status;
    }
}
