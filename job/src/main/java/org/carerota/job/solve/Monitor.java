package org.carerota.job.solve;

import java.time.Instant;
import org.carerota.io.store.RunProgress;
import org.carerota.job.master.Lessor;
import org.carerota.job.master.Tally;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.SearchMetrics;

/** Tells an operator's tools how a run stands: through Spark's metrics, and in {@code progress.json}. */
final class Monitor implements AutoCloseable {
    /** No oftener than an object store lets one name be written. */
    private static final double INTERVAL_SECONDS = 2;

    private final Session session;
    private final SearchMetrics metrics;
    private double dueAt;

    Monitor(Session session) {
        this.session = session;
        metrics = new SearchMetrics(session.branch(), session.store()::checkpointAge);
    }

    /** @param earlierBatches those before this master's */
    void showIfDue(Cluster cluster, Lessor master, long earlierBatches, int slots) {
        if (session.seconds() < dueAt) {
            return;
        }
        dueAt = session.seconds() + INTERVAL_SECONDS;
        Tally tally = master.tally();
        RunProgress progress = new RunProgress(
                cluster.applicationId().orElse(""),
                Instant.now(),
                master.bestCost(),
                earlierBatches + tally.batches(),
                slots,
                tally.busySeconds() > 0 ? tally.keptSeconds().orElse(0) / tally.busySeconds() : 0);
        metrics.show(cluster, progress);
        session.store().post(progress);
    }

    @Override
    public void close() {
        metrics.withdraw();
    }
}
