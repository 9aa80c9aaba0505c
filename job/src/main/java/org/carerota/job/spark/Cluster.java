package org.carerota.job.spark;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A Spark context that starts and stops in the background, since both take seconds. It serves any number of searches. */
public final class Cluster {
    private static volatile @Nullable Cluster latest;

    private final MasterUrl master;
    private final CompletableFuture<JavaSparkContext> context;
    private @Nullable CompletableFuture<?> stopped;

    private Cluster(MasterUrl master) {
        this.master = master;
        context = CompletableFuture.supplyAsync(
                () -> new JavaSparkContext(SparkProperties.forMaster(master)), Threads.named("spark-start"));
    }

    /** Returns at once. */
    public static Cluster start(MasterUrl master) {
        Cluster cluster = new Cluster(master);
        latest = cluster;
        return cluster;
    }

    /** Returns once this JVM has had a Spark context, or has failed to get one. Starts one if nothing else has. */
    public static void awaitAnyStart(MasterUrl master) {
        Cluster cluster = Objects.requireNonNullElseGet(latest, () -> start(master));
        cluster.context.handle((context, failure) -> true).join();
    }

    CompletableFuture<JavaSparkContext> context() {
        return context;
    }

    /** How many batches the driver may run itself while there is no executor. */
    int driverSlots() {
        int granted = master.localThreads().orElse(Integer.getInteger("spark.driver.cores", 1));
        return Math.min(granted, Runtime.getRuntime().availableProcessors());
    }

    /** How many batches the executors can run at once; none while Spark is starting. */
    public int slots() {
        return context.isDone() ? ExecutorWatch.slots() : 0;
    }

    /** Whether Spark was running, and the cluster has ended it. */
    boolean hasDied() {
        return context.isDone()
                && !context.isCompletedExceptionally()
                && context.join().sc().isStopped();
    }

    /** Begins to stop Spark, if that has not begun, and waits for it no longer than this. */
    public synchronized void stop(Duration patience) {
        if (stopped == null) {
            stopped = context.thenAcceptAsync(JavaSparkContext::stop, Threads.named("spark-stop"));
        }
        Threads.await(stopped, patience);
    }
}
