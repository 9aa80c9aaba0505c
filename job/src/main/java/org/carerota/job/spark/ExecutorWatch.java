package org.carerota.job.spark;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/**
 * Counts slots as executors come, go and fall silent. Spark makes this listener itself, so that it misses no executor; the count is
 * static because a JVM has one Spark context.
 */
public final class ExecutorWatch extends SparkListener {
    private static final Map<String, Executor> EXECUTORS = new ConcurrentHashMap<>();

    private static final Map<Long, RunningTask> TASKS = new ConcurrentHashMap<>();
    private static final AtomicInteger MOST_SLOTS = new AtomicInteger();
    /** A task that is given up ends well within this, if its executor answers. */
    private static final long STUCK_NANOS = Duration.ofMillis(500).toNanos();

    private final double coresPerTask;
    private final Set<Integer> stages = new HashSet<>();

    /** @param location as Spark spells it where a task prefers this executor */
    private record Executor(String location, int slots) {}

    /** @param givenUpAt when its job ended without it */
    private record RunningTask(String executor, int stage, OptionalLong givenUpAt) {
        RunningTask givenUp() {
            return new RunningTask(executor, stage, OptionalLong.of(System.nanoTime()));
        }
    }

    public ExecutorWatch(SparkConf conf) {
        coresPerTask = conf.getDouble("spark.task.cpus", 1);
        EXECUTORS.clear();
        TASKS.clear();
        MOST_SLOTS.set(0);
    }

    static int slots() {
        return EXECUTORS.values().stream().mapToInt(Executor::slots).sum();
    }

    /** The most that there have been at once. */
    static int mostSlots() {
        return MOST_SLOTS.get();
    }

    /** The slots of the largest executor. */
    static int slotsTogether() {
        return EXECUTORS.values().stream().mapToInt(Executor::slots).max().orElse(1);
    }

    /** By the location of each executor: its slots that are not {@linkplain #stuckSlots stuck}. */
    static Map<String, Integer> slotsByLocation() {
        Map<String, Integer> slots = new TreeMap<>();
        EXECUTORS.values().forEach(executor -> slots.put(executor.location(), executor.slots()));
        stuck().flatMap(task -> Stream.ofNullable(EXECUTORS.get(task.executor())))
                .forEach(executor -> slots.merge(executor.location(), -1, Integer::sum));
        return slots;
    }

    /** How many of the slots are taken by tasks that nobody waits for any more. Each is free when its task ends. */
    static int stuckSlots() {
        return (int) stuck().count();
    }

    private static Stream<RunningTask> stuck() {
        long now = System.nanoTime();
        return TASKS.values().stream().filter(task -> now - task.givenUpAt().orElse(now) > STUCK_NANOS);
    }

    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
        String location = "executor_" + added.executorInfo().executorHost() + "_" + added.executorId();
        EXECUTORS.put(added.executorId(), new Executor(location, (int)
                (added.executorInfo().totalCores() / coresPerTask)));
        MOST_SLOTS.accumulateAndGet(slots(), Math::max);
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        EXECUTORS.remove(removed.executorId());
        TASKS.values().removeIf(task -> task.executor().equals(removed.executorId()));
    }

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted submitted) {
        stages.add(submitted.stageInfo().stageId());
    }

    @Override
    public void onStageCompleted(SparkListenerStageCompleted completed) {
        int stage = completed.stageInfo().stageId();
        stages.remove(stage);
        TASKS.replaceAll((id, task) -> task.stage() == stage ? task.givenUp() : task);
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
        RunningTask task = new RunningTask(start.taskInfo().executorId(), start.stageId(), OptionalLong.empty());
        TASKS.put(start.taskInfo().taskId(), stages.contains(start.stageId()) ? task : task.givenUp());
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
        TASKS.remove(end.taskInfo().taskId());
    }
}
