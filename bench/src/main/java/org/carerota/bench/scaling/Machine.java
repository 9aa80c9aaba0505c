package org.carerota.bench.scaling;

import java.util.Locale;
import picocli.CommandLine.Option;

/** What a simulated cluster can do in a second, and what it charges for a batch. */
final class Machine {
    @Option(names = "--rate", description = "Evaluations that a slot does in a second (${DEFAULT-VALUE}).")
    double rate = 1_000_000;

    @Option(
            names = "--scale",
            description = "Multiplies the rate, for a quicker run of slower slots (${DEFAULT-VALUE}).")
    double scale = 1;

    @Option(names = "--latency", description = "Seconds for which a slot idles between two batches (${DEFAULT-VALUE}).")
    double latency = 0.055;

    @Option(
            names = "--driver",
            description = "Seconds that the driver spends on a lease, one at a time (${DEFAULT-VALUE}).")
    double driver = 0.005;

    @Option(
            names = "--setup",
            description = "Seconds for a batch to set up, per 1,000 visits of its region (${DEFAULT-VALUE}).")
    double setup = 0.025;

    @Option(names = "--bandwidth", description = "Megabytes that a machine sends in a second (${DEFAULT-VALUE}).")
    double bandwidth = 125;

    @Option(names = "--cores", description = "The slots of one executor, which anneal as a team (${DEFAULT-VALUE}).")
    int cores = 4;

    @Option(
            names = "--catch-up",
            description =
                    "What it costs a slot to take up one teammate's moves, as a share of making its own (${DEFAULT-VALUE}).")
    double catchUp = 0.01;

    double secondsToSend(long bytes) {
        return (double) bytes / 1e6 / bandwidth;
    }

    /** The evaluations that a team does in a batch, once it is set up. */
    long work(double seconds, double visits, int team) {
        double slots = team / (1 + catchUp * (team - 1));
        return Math.max(1, Math.round((seconds - setup * visits / 1000) * rate * scale * slots));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%,.0f evaluations a second; %.0f ms latency a batch, %.0f ms on the driver a lease, %.0f ms setup per 1,000 visits, %.0f MB a second; teams of %d, %.0f%% to catch up",
                rate * scale,
                1000 * latency,
                1000 * driver,
                1000 * setup,
                bandwidth,
                cores,
                100 * catchUp);
    }
}
