package org.carerota.job.spark;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.codahale.metrics.Gauge;
import com.codahale.metrics.MetricRegistry;
import java.time.Instant;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.spark.metrics.MetricsSystem;
import org.apache.spark.metrics.source.Source;
import org.apiguardian.api.API;
import org.carerota.io.store.RunProgress;

/** A run as a source in the driver's metrics, which reaches whatever sinks Spark is given. */
@API(status = INTERNAL)
public final class SearchMetrics implements Source {
    private final String name;
    private final MetricRegistry gauges = new MetricRegistry();
    private volatile RunProgress latest = new RunProgress("", Instant.EPOCH, 0, 0, 0, 0);
    private Optional<MetricsSystem> shownIn = Optional.empty();

    public SearchMetrics(Optional<String> branch, DoubleSupplier checkpointAge) {
        // Spark removes a source by the beginning of its name, so none may begin as another does.
        name = "carerota." + branch.map(its -> its + ".").orElse("") + "search";
        add("best_cost", () -> latest.bestCost());
        add("batches", () -> latest.batches());
        add("slots", () -> latest.slots());
        add("kept", () -> latest.kept());
        add("checkpoint_age_seconds", checkpointAge::getAsDouble);
    }

    /** The source appears once Spark has started. */
    public void show(Cluster cluster, RunProgress progress) {
        latest = progress;
        if (shownIn.isEmpty()) {
            shownIn = cluster.started().map(spark -> spark.env().metricsSystem());
            shownIn.ifPresent(system -> system.registerSource(this));
        }
    }

    public void withdraw() {
        shownIn.ifPresent(system -> system.removeSource(this));
    }

    @Override
    public String sourceName() {
        return name;
    }

    @Override
    public MetricRegistry metricRegistry() {
        return gauges;
    }

    private void add(String gauge, Gauge<Number> value) {
        gauges.register(gauge, value);
    }
}
