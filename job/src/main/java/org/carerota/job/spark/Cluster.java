package org.carerota.job.spark;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A Spark context that starts and stops in the background, since both take seconds. It serves any number of searches. */
public final class Cluster {
    private static volatile @Nullable Cluster latest;

    private final MasterUrl master;
    private final CompletableFuture<JavaSparkContext> context = new CompletableFuture<>();
    private final CompletableFuture<Long> upAt = context.thenApply(spark -> System.nanoTime());
    private final PodRefusals refusals = new PodRefusals();
    private volatile @Nullable CompletableFuture<?> stopped;

    private Cluster(MasterUrl master) {
        this.master = master;
    }

    private void launch(OptionalInt slots) {
        if (master.text().startsWith("k8s://")) {
            refusals.listen();
        }
        context.completeAsync(
                () -> new JavaSparkContext(SparkProperties.forMaster(master, slots)), Threads.named("spark-start"));
    }

    /** One that never comes up, so that the driver's threads do all the work. Empty if Spark would bring more cores. */
    public static Optional<Cluster> driverAlone(MasterUrl master) {
        return master.isEmbedded() ? Optional.of(new Cluster(master)) : Optional.empty();
    }

    /** Returns at once. */
    public static Cluster start(MasterUrl master) {
        return start(master, OptionalInt.empty());
    }

    /**
     * Returns at once. A JVM holds one Spark, so this is the one that it has, if that has not been stopped.
     *
     * @param slots how many to ask for, if executors are allocated dynamically
     */
    public static synchronized Cluster start(MasterUrl master, OptionalInt slots) {
        Cluster cluster = latest;
        if (cluster == null || cluster.stopped != null || !cluster.master.equals(master)) {
            cluster = new Cluster(master);
            cluster.launch(slots);
            latest = cluster;
        }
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
        int cores = Runtime.getRuntime().availableProcessors();
        // A driver that the cluster has placed shares its node, and has been granted one core unless it asked for more.
        boolean placed = "cluster".equals(System.getProperty("spark.submit.deployMode"))
                || Boolean.getBoolean("spark.kubernetes.submitInDriver");
        return Math.min(
                cores, master.localThreads().orElse(Integer.getInteger("spark.driver.cores", placed ? 1 : cores)));
    }

    /** How many batches the executors can run at once; none while Spark is starting. */
    public int slots() {
        return context.isDone() ? ExecutorWatch.slots() : 0;
    }

    /** The most that there have been at once. Those of a local master are there from the start. */
    public int mostSlots() {
        return master.localThreads().orElse(context.isDone() ? ExecutorWatch.mostSlots() : 0);
    }

    /** 0 if that is unknown. */
    public int slotsAsked() {
        return started()
                .map(spark -> SparkProperties.slotsAsked(spark.getConf()))
                .orElse(0);
    }

    public PodRefusals refusals() {
        return refusals;
    }

    public Optional<String> applicationId() {
        return started().map(spark -> spark.sc().applicationId());
    }

    /** Not so under a local master. */
    public boolean mayGainSlots() {
        return master.localThreads().isEmpty();
    }

    /** Whether Spark did not start, or has died. */
    public boolean hasFailed() {
        return context.isCompletedExceptionally() || hasDied();
    }

    /** Since Spark has started; 0 until then. */
    public double secondsUp() {
        return upAt.isDone() && !upAt.isCompletedExceptionally() ? (System.nanoTime() - upAt.join()) / 1e9 : 0;
    }

    /** Empty while Spark is starting, and if it did not start. */
    Optional<JavaSparkContext> started() {
        return context.isDone() && !context.isCompletedExceptionally() ? Optional.of(context.join()) : Optional.empty();
    }

    /** Whether Spark was running, and the cluster has ended it. */
    boolean hasDied() {
        return started().filter(spark -> spark.sc().isStopped()).isPresent();
    }

    /** Begins to stop Spark, if that has not begun, and waits for it no longer than this. */
    public synchronized void stop(Duration patience) {
        if (stopped == null) {
            stopped = context.thenAcceptAsync(JavaSparkContext::stop, Threads.named("spark-stop"));
        }
        Threads.await(stopped, patience);
    }
}
