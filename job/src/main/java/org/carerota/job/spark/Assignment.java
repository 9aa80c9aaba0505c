package org.carerota.job.spark;

import java.time.Duration;
import org.carerota.job.master.Lease;
import org.carerota.job.master.Lessor;
import org.carerota.job.master.Order;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;

/** One search, as the Spark job sees it: who gives the orders, on what problem, and what a slot does with one. */
public record Assignment(Lessor master, Setup setup, Labour labour, JobSettings settings) {
    /** Far slower than any strategy runs, so that a busy machine does not make a batch of fixed work look hung. */
    private static final double SLOWEST_EVALUATIONS_PER_SECOND = 5_000;

    /** The real search. */
    public static Assignment of(Lessor master, Problem problem, Settings settings) {
        return new Assignment(master, new Setup(problem, settings), new Labour.Searching(), JobSettings.from(settings));
    }

    /** How long a lease's batches are waited for. They may have to run one after the other. */
    Duration patience(Lease lease) {
        double expected = lease.orders().stream()
                .map(Order::stint)
                .mapToDouble(stint -> stint.seconds() + stint.evaluations() / SLOWEST_EVALUATIONS_PER_SECOND)
                .sum();
        return Duration.ofMillis((long) (1000 * (expected + settings.hungSeconds())));
    }
}
