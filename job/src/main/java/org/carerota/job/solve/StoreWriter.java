package org.carerota.job.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.store.FolderLock;
import org.carerota.io.store.RunProgress;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.spark.Failures;
import org.carerota.job.spark.JobFailure;
import org.carerota.job.spark.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Writes checkpoints and progress on a thread of its own, so that a store that is slow, or fails for a while, does not
 * hold up the search. Of those that have to wait, only the newest is written.
 */
final class StoreWriter implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final ResultFolder folder;
    private final DoubleSupplier clock;
    private final Consumer<String> warn;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> Threads.daemon("store", work));
    private final AtomicReference<@Nullable Write> nextCheckpoint = new AtomicReference<>();
    private final AtomicReference<@Nullable Write> nextProgress = new AtomicReference<>();
    private volatile double savedAt;
    private volatile double behindAt = NEVER;
    private volatile FolderLock.@Nullable Lost lost;

    private interface Write {
        void run() throws IOException;
    }

    StoreWriter(ResultFolder folder, DoubleSupplier clockSeconds, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
        clock = clockSeconds;
        savedAt = clock.getAsDouble();
    }

    void save(Checkpoint checkpoint) {
        double madeAt = clock.getAsDouble();
        enqueue(nextCheckpoint, "a checkpoint", () -> {
            folder.checkpoint(checkpoint);
            savedAt = madeAt;
        });
    }

    void post(RunProgress progress) {
        enqueue(nextProgress, "progress.json", () -> folder.post(progress));
    }

    /** How many seconds of work a kill would lose. */
    double checkpointAge() {
        return clock.getAsDouble() - savedAt;
    }

    /**
     * Warns, once for each, of a write that takes long.
     *
     * @throws JobFailure if another run has taken the folder
     */
    void watch() {
        if (lost != null) {
            throw new JobFailure(String.valueOf(lost.getMessage()));
        }
        if (clock.getAsDouble() > behindAt) {
            behindAt = NEVER;
            warn.accept("checkpoints are behind: the store has not answered for %d s. The search goes on."
                    .formatted(PATIENCE_SECONDS));
        }
    }

    /** Writes what is waiting and releases the folder, unless the store takes long. The lock then expires. */
    @Override
    public void close() {
        CompletableFuture<Void> released = CompletableFuture.runAsync(folder::release, thread);
        thread.shutdown();
        if (!Threads.await(released, Duration.ofSeconds(PATIENCE_SECONDS))) {
            warn.accept(
                    "the store does not answer, so the last checkpoint may be %.0f s old.".formatted(checkpointAge()));
        }
    }

    private void enqueue(AtomicReference<@Nullable Write> next, String what, Write write) {
        if (next.getAndSet(write) == null) {
            thread.execute(() -> attempt(what, Objects.requireNonNull(next.getAndSet(null))));
        }
    }

    private void attempt(String what, Write write) {
        behindAt = clock.getAsDouble() + PATIENCE_SECONDS;
        try {
            write.run();
        } catch (FolderLock.Lost e) {
            lost = e;
        } catch (IOException | RuntimeException e) {
            warn.accept(what + " could not be written: " + Failures.describe(e));
        } finally {
            behindAt = NEVER;
        }
    }
}
