package org.carerota.job.spark;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.carerota.job.master.Lessor;

/** Runs a master's leases on a cluster until the master ends the run, and follows the slots as they come and go. */
public final class Search {
    private static final Duration TICK = Duration.ofMillis(50);

    private final Cluster cluster;
    private final Assignment assignment;
    private final Lessor master;
    private final Staffing staffing;
    private final IntUnaryOperator share;
    private final DriverWorkers driver;
    private final CompletableFuture<SparkWorkers> executors;
    private volatile Workers workers;
    private int slots;
    private int slotsTogether;

    /**
     * Which slots a search takes.
     *
     * @param slots at most so many
     * @param repeatable the result must not depend on when Spark is ready, so the driver does not stand in for it, and
     *     the master plans for exactly {@code slots}
     */
    public record Staffing(OptionalInt slots, boolean repeatable) {}

    /**
     * What a search has had.
     *
     * @param slots the most at any time
     * @param slotSeconds the slots, summed over time
     * @param reachedExecutors false if the driver had to do all the work
     */
    public record Usage(int slots, double slotSeconds, boolean reachedExecutors) {
        public static final Usage NONE = new Usage(0, 0, false);

        public Usage plus(Usage other) {
            return new Usage(
                    Math.max(slots, other.slots),
                    slotSeconds + other.slotSeconds,
                    reachedExecutors || other.reachedExecutors);
        }

        public double utilisation(double busySeconds) {
            return slotSeconds == 0 ? 0 : Math.min(1, busySeconds / slotSeconds);
        }
    }

    public Search(Cluster cluster, Assignment assignment, Staffing staffing) {
        this(cluster, assignment, staffing, all -> all, Optional.empty());
    }

    /**
     * One of several searches that run at once.
     *
     * @param share its own slots, of so many in all; it is asked again and again
     * @param branch for the names of its jobs
     */
    public Search(
            Cluster cluster,
            Assignment assignment,
            Staffing staffing,
            IntUnaryOperator share,
            Optional<String> branch) {
        this.share = share;
        this.cluster = cluster;
        this.assignment = assignment;
        this.staffing = staffing;
        master = assignment.master();
        driver = new DriverWorkers(cluster.driverSlots(), assignment);
        workers = driver;
        executors = cluster.context()
                .thenApplyAsync(spark -> new SparkWorkers(spark, assignment, branch), Threads.named("broadcast"));
    }

    /**
     * Searches, once.
     *
     * @param watcher is told the number of slots many times a second, on the caller's thread
     * @throws JobFailure if Spark does not start, or if every batch fails
     */
    public Usage run(IntConsumer watcher) {
        try (LeaseThreads leaseThreads = new LeaseThreads(master, () -> workers)) {
            while (followSlots() == 0 && !master.isOver()) {
                watcher.accept(0);
                Threads.pause(TICK);
            }
            leaseThreads.start();
            Usage usage = supervise(leaseThreads, watcher);
            leaseThreads.failures().forEach(Failures::requireSomeSuccess);
            return usage;
        } finally {
            master.stop();
            driver.close();
            if (executors.isDone() && !executors.isCompletedExceptionally()) {
                executors.join().close();
            }
        }
    }

    private Usage supervise(LeaseThreads leaseThreads, IntConsumer watcher) {
        Usage usage = Usage.NONE;
        long before = System.nanoTime();
        boolean over = false;
        while (!over) {
            watcher.accept(slots);
            over = leaseThreads.awaitEnd(TICK);
            long now = System.nanoTime();
            usage = usage.plus(new Usage(slots, slots * (now - before) / 1e9, !workers.equals(driver)));
            before = now;
            long tolerated = Math.max(assignment.settings().failuresInARow(), 2L * usage.slots());
            leaseThreads.failures().forEach(failures -> failures.requireFewerInARowThan(tolerated));
            followSlots();
            master.closeLate().forEach(leaseThreads::giveUp);
        }
        return usage;
    }

    private int followSlots() {
        Optional<SparkWorkers> ready = readyExecutors();
        int stuck = staffing.repeatable() ? 0 : ExecutorWatch.stuckSlots();
        int offered = ready.isPresent() ? cluster.slots() - stuck : 0;
        int usable;
        if (offered > 0) {
            workers = ready.orElseThrow();
            int wanted = staffing.slots().orElse(offered);
            usable = share.applyAsInt(staffing.repeatable() ? wanted : Math.min(wanted, offered));
        } else if (staffing.repeatable()) {
            usable = slots;
        } else {
            workers = driver;
            usable = share.applyAsInt(Math.min(staffing.slots().orElse(Integer.MAX_VALUE), cluster.driverSlots()));
        }
        int together = offered > 0 ? ExecutorWatch.slotsTogether() : usable;
        if (usable != slots || together != slotsTogether) {
            slots = usable;
            slotsTogether = together;
            master.setSlots(slots, together);
        }
        return slots;
    }

    private Optional<SparkWorkers> readyExecutors() {
        if (cluster.hasDied()) {
            throw new JobFailure("Spark has stopped in mid-search. "
                    + cluster.refusals().summary().orElse("The cluster's own logs say why."));
        }
        try {
            return Optional.ofNullable(executors.getNow(null));
        } catch (CompletionException e) {
            throw new JobFailure("Spark did not start", e);
        }
    }
}
