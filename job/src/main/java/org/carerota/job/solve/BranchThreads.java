package org.carerota.job.solve;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.carerota.job.console.Console;
import org.carerota.job.console.Logs;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.console.Stopwatch;
import org.carerota.job.master.BranchSchedule;
import org.carerota.job.master.BranchSchedule.Turn;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.Search;
import org.carerota.job.spark.SlotSupply;
import org.carerota.job.spark.Threads;
import org.jspecify.annotations.Nullable;

/** Runs the branches of one command on one Spark: each on a thread of its own, when the schedule gives it its turn. */
public final class BranchThreads implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(20);
    private static final Duration SPARK_STOP = Duration.ofMillis(1500);
    /** The most of the time that is spent waiting for executors, before the branches share out what there is. */
    private static final double WAITING_SHARE = 0.1;

    private final Console console;
    private final RunOptions options;
    private final ProgressLine progress;
    private volatile @Nullable Cluster cluster;

    /** Plans one branch to its end. It answers for its own failures. */
    public interface Work {
        void plan(Console console, Allotment allotment, double seconds);
    }

    public BranchThreads(Console console, RunOptions options, ProgressLine progress) {
        this.console = console;
        this.options = options;
        this.progress = progress;
    }

    /** Not on the common pool, whose threads do not see the jars that spark-submit has added. */
    public static <T> void onEveryCore(List<T> items, Consumer<T> work) {
        ExecutorService cores = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(), task -> Threads.daemon("read", task));
        try {
            items.stream()
                    .map(item -> CompletableFuture.runAsync(() -> work.accept(item), cores))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            cores.shutdown();
        }
    }

    /** In the background, if it has not started. */
    public Cluster startSpark() {
        Cluster started = Cluster.start(options.masterUrl(), options.slots());
        cluster = started;
        return started;
    }

    /**
     * Returns when all have ended; after a signal, when those in progress have.
     *
     * @param sizes the visits of each branch
     * @param endsAt by the console's stopwatch
     */
    public void run(Map<String, Integer> sizes, double endsAt, Work work) {
        if (sizes.isEmpty()) {
            return;
        }
        boolean counted = options.batches().isPresent();
        SlotSupply supply =
                new SlotSupply(startSpark(), options.masterUrl(), new Search.Staffing(options.slots(), counted));
        double waitsUntil = counted ? Double.POSITIVE_INFINITY : now() + WAITING_SHARE * (endsAt - now());
        while (!supply.hasSettled() && now() < waitsUntil && !isStopped()) {
            progress.show(() -> "Waiting for Spark's executors");
            Threads.pause(TICK);
        }
        BranchSchedule schedule = new BranchSchedule(sizes, counted);
        while ((isStopped() ? schedule.inProgress() : schedule.unfinished()) > 0) {
            int slots = supply.slots();
            if (!isStopped()) {
                schedule.begin(slots, now(), endsAt).forEach(turn -> start(turn, schedule, supply, work));
            }
            progress.show(() -> "%s%d of %d branches done, %d in progress, %s"
                    .formatted(
                            counted ? "" : ProgressLine.timeLeft(endsAt - now()) + ", ",
                            sizes.size() - schedule.unfinished(),
                            sizes.size(),
                            schedule.inProgress(),
                            slots == 1 ? "1 slot" : slots + " slots"));
            Threads.pause(TICK);
        }
    }

    private void start(Turn turn, BranchSchedule schedule, SlotSupply supply, Work work) {
        String branch = turn.branch();
        Allotment allotment = new Allotment(
                Optional.of(branch),
                progress.forPart(branch),
                all -> schedule.slotsOf(branch, all),
                () -> Math.max(1, (double) schedule.inProgress() / supply.driverCores()));
        Console own = new Console(
                new Stopwatch(System.nanoTime()), console.stopSignal().forPart(), console.err(), console.verbose());
        Threads.daemon("branch", () -> {
                    try {
                        work.plan(own, allotment, turn.ends() - turn.begins());
                    } finally {
                        schedule.end(branch);
                    }
                })
                .start();
    }

    private boolean isStopped() {
        return console.stopSignal().isRaised();
    }

    private double now() {
        return console.stopwatch().seconds();
    }

    @Override
    public void close() {
        progress.clear();
        Cluster started = cluster;
        if (started != null) {
            Logs.hush();
            started.stop(SPARK_STOP);
        }
    }
}
