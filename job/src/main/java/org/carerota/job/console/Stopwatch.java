package org.carerota.job.console;

import java.lang.management.ManagementFactory;

/** The seconds that a command has taken so far. */
public record Stopwatch(long beganNanos) {
    public static Stopwatch sinceJvmStart() {
        long uptimeMillis = ManagementFactory.getRuntimeMXBean().getUptime();
        return new Stopwatch(System.nanoTime() - 1_000_000 * uptimeMillis);
    }

    public double seconds() {
        return (System.nanoTime() - beganNanos) / 1e9;
    }
}
