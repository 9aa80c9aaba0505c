package org.carerota.job.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.carerota.job.spark.Threads;

/** Work on a thread of its own, which can be asked to hand in what it has: an interrupt spends a {@code Budget}. */
final class BackgroundWork<T> {
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final Thread thread;

    @SuppressWarnings("ThreadPriorityCheck") // A hint only: the budget is what limits the work.
    BackgroundWork(String name, int priority, Supplier<T> work) {
        thread = Threads.daemon(name, () -> {
            try {
                result.complete(work.get());
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        });
        thread.setPriority(priority);
        thread.start();
    }

    void hurry() {
        thread.interrupt();
    }

    /** Waits for the result, and throws if the work has. */
    T result() {
        return result.join();
    }

    /** Empty if the work is not done within the time. */
    Optional<T> resultWithin(Duration patience) {
        return Threads.await(result, patience) ? Optional.of(result()) : Optional.empty();
    }
}
