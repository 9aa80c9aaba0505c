package org.carerota.job.master;

import org.carerota.operators.search.Budget;

/**
 * How long a batch searches, and between which fractions of the run.
 *
 * @param seconds 0 if it is measured in evaluations
 */
public record Stint(double seconds, long evaluations, double from, double to) {
    /** A budget whose clock starts now. */
    Budget begin() {
        return (seconds > 0 ? Budget.ofSeconds(seconds) : Budget.ofWork(evaluations)).spanning(from, to);
    }

    /** Whether the batch may hand on a worse plan than it was given. */
    boolean drifts() {
        return to < 1;
    }

    Stint withoutDrift() {
        return new Stint(seconds, evaluations, from, 1);
    }

    /** A part of this stint, at the temperature of the run's end. */
    Stint cold(double part) {
        return new Stint(seconds * part, (long) (evaluations * part), 1, 1);
    }
}
