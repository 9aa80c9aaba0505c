package org.carerota.job.spark;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/**
 * Counts slots as executors come and go. Spark makes this listener itself, so that it misses no executor; the count is
 * static because a JVM has one Spark context.
 */
public final class ExecutorWatch extends SparkListener {
    private static final Map<String, Integer> SLOTS_BY_EXECUTOR = new ConcurrentHashMap<>();

    private final double coresPerTask;

    public ExecutorWatch(SparkConf conf) {
        coresPerTask = conf.getDouble("spark.task.cpus", 1);
        SLOTS_BY_EXECUTOR.clear();
    }

    static int slots() {
        return SLOTS_BY_EXECUTOR.values().stream().mapToInt(Integer::intValue).sum();
    }

    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
        SLOTS_BY_EXECUTOR.put(added.executorId(), (int) (added.executorInfo().totalCores() / coresPerTask));
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        SLOTS_BY_EXECUTOR.remove(removed.executorId());
    }
}
