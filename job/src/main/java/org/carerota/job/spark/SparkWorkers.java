package org.carerota.job.spark;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.util.CallSite;
import org.carerota.job.master.Lease;
import org.carerota.job.master.Order;
import org.carerota.model.plan.Change;

/** Spark's executors. Each lease is one small job, with a task for each order. */
final class SparkWorkers implements Workers {
    private static final ScheduledExecutorService ALARMS =
            Executors.newSingleThreadScheduledExecutor(work -> Threads.daemon("alarm", work));
    /** For all searches together, which share the executors of the JVM's one Spark. */
    private static final Placement PLACEMENT = new Placement();

    private final JavaSparkContext spark;
    private final Assignment assignment;
    private final Optional<String> branch;
    private final Broadcast<Setup> setup;
    private final PlanBroadcasts snapshots;
    private final OffspringAccumulator selection;
    /** The job groups of this search that are running. */
    private final Set<String> groups = ConcurrentHashMap.newKeySet();

    SparkWorkers(JavaSparkContext spark, Assignment assignment, Optional<String> branch) {
        this.branch = branch;
        this.spark = spark;
        this.assignment = assignment;
        setup = spark.broadcast(assignment.setup());
        snapshots = new PlanBroadcasts(spark, assignment.settings().broadcastSeconds());
        selection = new OffspringAccumulator(assignment.master()::offer);
        spark.sc().register(selection);
    }

    @Override
    public List<String> run(Lease lease) {
        String group = "search-" + selection.id() + "-lease-" + lease.ticket();
        groups.add(group);
        String name = nameOf(lease);
        // Tasks interrupt themselves: see KillWatch.
        spark.setJobGroup(group, name, false);
        spark.sc().setCallSite(new CallSite(name, ""));
        ScheduledFuture<?> alarm = ALARMS.schedule(
                () -> spark.cancelJobGroup(group),
                assignment.patience(lease, ExecutorWatch.slots()).toMillis(),
                TimeUnit.MILLISECONDS);
        List<String> wishes = PLACEMENT.take(lease.orders().size(), ExecutorWatch.slotsByLocation());
        try (PlanBroadcasts.Snapshot snapshot = snapshots.near(lease.plan())) {
            return runJob(
                    lease, snapshot, EmptyTasks.of(spark.sc(), lease.orders().size(), wishes));
        } catch (Exception e) { // Scala throws checked exceptions without declaring them.
            if (e instanceof InterruptedException && !spark.sc().isStopped()) {
                spark.cancelJobGroup(group);
            }
            String cause = alarm.getDelay(TimeUnit.NANOSECONDS) <= 0 ? Failures.HUNG : Failures.describe(e);
            return Collections.nCopies(lease.orders().size(), cause);
        } finally {
            alarm.cancel(false);
            PLACEMENT.giveBack(wishes);
            groups.remove(group);
        }
    }

    /** For Spark's UI, such as "north, anneal: 4 batches on 65 caregivers". */
    private String nameOf(Lease lease) {
        Order first = lease.orders().get(0);
        int batches = lease.orders().size();
        return branch.map(its -> its + ", ").orElse("")
                + lease.orders().stream().map(Order::strategy).distinct().collect(Collectors.joining(", "))
                + (batches == 1 ? ": 1 batch on " : ": " + batches + " batches on ")
                + (first.region().isWhole() ? "the whole plan" : first.region().caregivers().length + " caregivers");
    }

    private List<String> runJob(Lease lease, PlanBroadcasts.Snapshot snapshot, RDD<Integer> tasks) {
        LeaseMessage message = new LeaseMessage(Change.between(snapshot.plan, lease.plan()), lease.orders());
        BatchTask task = new BatchTask(assignment.labour(), setup, snapshot.broadcast, message, selection);
        // The one form of runJob whose signature is the same under Scala 2.12 and 2.13.
        String[] answers = (String[]) spark.sc().runJob(tasks, task, KryoBytes.tag(String.class));
        return Arrays.stream(answers)
                .filter(answer -> !answer.equals(BatchTask.DONE))
                .toList();
    }

    @Override
    public void close() {
        snapshots.close();
        if (!spark.sc().isStopped()) {
            groups.forEach(spark::cancelJobGroup);
        }
    }
}
