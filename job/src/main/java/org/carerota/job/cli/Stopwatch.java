package org.carerota.job.cli;

import java.lang.management.ManagementFactory;

/** The seconds that a command has taken so far. */
record Stopwatch(long beganNanos) {
    static Stopwatch sinceJvmStart() {
        long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
        return new Stopwatch(System.nanoTime() - 1_000_000 * uptimeMillis);
    }

    double seconds() {
        return (System.nanoTime() - beganNanos) / 1e9;
    }
}
