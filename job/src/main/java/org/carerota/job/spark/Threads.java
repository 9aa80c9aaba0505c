package org.carerota.job.spark;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** The driver's own threads. None of them keeps the JVM alive. */
public final class Threads {
    private Threads() {}

    /** A new thread for each piece of work. */
    static Executor named(String name) {
        return work -> daemon(name, work).start();
    }

    public static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, "carerota-" + name);
        thread.setDaemon(true);
        return thread;
    }

    public static void pause(Duration length) {
        try {
            TimeUnit.NANOSECONDS.sleep(length.toNanos());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new JobFailure("Interrupted", e);
        }
    }

    /** Whether the work has ended within the time, well or badly. */
    public static boolean await(CompletableFuture<?> work, Duration patience) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, patience.toNanos(), TimeUnit.NANOSECONDS)
                .join();
    }
}
