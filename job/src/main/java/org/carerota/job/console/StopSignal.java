package org.carerota.job.console;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.service.launcher.IrqHandler;
import org.jspecify.annotations.Nullable;

/**
 * A request to end the search. Ctrl-C comes from somebody who wants the best plan so far; SIGTERM from a scheduler that
 * wants the machine back, and will try again. Both are caught, not met with a shutdown hook, because Spark's and
 * Hadoop's own hooks close the file systems that have to be written to.
 */
public final class StopSignal {
    /** A signal often comes twice at once: from the terminal, and from a wrapper that hands it on. */
    private static final long ECHO_NANOS = Duration.ofSeconds(1).toNanos();
    /** Within the 30 s that Kubernetes grants by default. */
    private static final int GRACE_SECONDS = 25;
    /** As it is before {@link Logs#hush}. */
    private static final PrintStream ERR = System.err;

    private final List<Kind> caught;
    private final List<Runnable> waiting = new ArrayList<>();
    private final Set<StopSignal> parts = Collections.newSetFromMap(new WeakHashMap<>());
    private volatile boolean raised;
    private long raisedAt;
    private @Nullable Kind abandonedBy;

    /** The statuses are those that a shell reports for a process which these signals end. */
    public enum Kind {
        CTRL_C(IrqHandler.CONTROL_C, "Ctrl-C", 130),
        SIGTERM(IrqHandler.SIGTERM, "SIGTERM", 143);

        final String signal;
        final String label;
        final int status;

        Kind(String signal, String label, int status) {
            this.signal = signal;
            this.label = label;
            this.status = status;
        }
    }

    public StopSignal(List<Kind> caught) {
        this.caught = caught;
    }

    public static StopSignal ofProcess() {
        return new StopSignal(List.of(Kind.values()));
    }

    /** Until this is called there is nothing to save, and a signal ends the process as usual. */
    public void listen() {
        caught.forEach(kind -> new IrqHandler(kind.signal, received -> receive(kind)).bind());
    }

    private void receive(Kind kind) {
        raise(kind);
        if (abandons()) {
            CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS, Runnable::run)
                    .execute(() -> halt(kind));
        }
    }

    /** A thread that waits for a store cannot be interrupted. Checkpoints and results bear being cut short. */
    private static void halt(Kind kind) {
        ERR.printf(
                "Stopped by %s, after %d s of waiting. Unless the result has _SUCCESS, the same command resumes.%n",
                kind.label, GRACE_SECONDS);
        Runtime.getRuntime().halt(kind.status);
    }

    public synchronized void raise(Kind kind) {
        if (raised ? System.nanoTime() - raisedAt > ECHO_NANOS : kind == Kind.SIGTERM) {
            abandonedBy = kind;
        }
        if (!raised) {
            raisedAt = System.nanoTime();
            raised = true;
            waiting.forEach(Runnable::run);
        }
        parts.forEach(part -> part.raise(kind));
    }

    /** The same signal for a part of the run. Whatever waits for it there is let go with that part. */
    public synchronized StopSignal forPart() {
        StopSignal part = new StopSignal(List.of());
        part.raised = raised;
        part.raisedAt = raisedAt;
        part.abandonedBy = abandonedBy;
        parts.add(part);
        return part;
    }

    public boolean isRaised() {
        return raised;
    }

    /** Whether no result is to be written: after SIGTERM, or a second Ctrl-C. */
    public synchronized boolean abandons() {
        return abandonedBy != null;
    }

    public synchronized void throwIfAbandoned() {
        if (abandonedBy != null) {
            throw new Stopped(abandonedBy);
        }
    }

    /** What has become of work that the signal has kept from beginning. */
    public synchronized Stopped stopped() {
        return new Stopped(Objects.requireNonNullElse(abandonedBy, Kind.CTRL_C));
    }

    /** Runs at once if the signal has already come. */
    public synchronized void whenRaised(Runnable action) {
        if (raised) {
            action.run();
        } else {
            waiting.add(action);
        }
    }
}
