package org.carerota.job.spark;

import java.time.Duration;
import org.carerota.job.master.Lease;
import org.carerota.job.master.Lessor;
import org.carerota.job.master.Order;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.TravelTable;

/** One search, as the Spark job sees it: who gives the orders, on what problem, and what a slot does with one. */
public record Assignment(Lessor master, Setup setup, Labour labour, JobSettings settings) {
    /** Far slower than any strategy runs, so that a busy machine does not make a batch of fixed work look hung. */
    private static final double SLOWEST_EVALUATIONS_PER_SECOND = 5_000;

    /** The real search. */
    public static Assignment of(Lessor master, Problem problem, Settings settings) {
        return new Assignment(
                master, new Setup(forSearch(problem), settings), new Labour.Searching(), JobSettings.from(settings));
    }

    public Assignment with(Labour other) {
        return new Assignment(master, setup, other, settings);
    }

    /** How long a lease's batches are waited for at most. They may have to take turns on so many slots. */
    Duration patience(Lease lease, int slots) {
        double longest = lease.orders().stream()
                .map(Order::stint)
                .mapToDouble(stint -> stint.seconds() + stint.evaluations() / SLOWEST_EVALUATIONS_PER_SECOND)
                .max()
                .orElse(0);
        double expected = longest * Math.ceil((double) lease.orders().size() / Math.max(1, slots));
        return Duration.ofMillis((long) (1000 * (expected + settings.hungSeconds())));
    }

    /** No cost depends on kilometres, which would double the size of a travel table. */
    private static Problem forSearch(Problem whole) {
        if (!(whole.travel() instanceof TravelTable table)) {
            return whole;
        }
        return new Problem(
                whole.horizon(),
                whole.visits(),
                whole.caregivers(),
                whole.clients(),
                whole.places(),
                new TravelTable(table.places(), table.byMode()),
                whole.affinity(),
                whole.rules(),
                whole.objective(),
                whole.surroundings());
    }
}
