package org.carerota.operators.search;

import java.util.function.LongSupplier;

/**
 * How long one batch may search, in time or in work, and where it lies in the whole run. Work is counted in
 * evaluations: one is a small move priced, so a strategy with dearer steps counts several for each.
 */
public final class Budget {
    private final LongSupplier nanoClock;
    private final long began;
    private final long nanos;
    private final long work;
    private double runFrom;
    private double runTo = 1;
    private long evaluations;

    /** Where work is counted, and how much had been when this budget began. */
    private Budget whole = this;

    private long countedBefore;

    private Budget(long nanos, long work, LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        began = nanoClock.getAsLong();
        this.nanos = nanos;
        this.work = work;
    }

    /** The clock starts now. */
    public static Budget ofSeconds(double seconds) {
        return ofSeconds(seconds, System::nanoTime);
    }

    /** By another clock, such as a thread's processor time. */
    public static Budget ofSeconds(double seconds, LongSupplier nanoClock) {
        return new Budget(Math.max(1, (long) (seconds * 1e9)), Long.MAX_VALUE, nanoClock);
    }

    /** A budget that never reads the clock, so that a search repeats exactly. */
    public static Budget ofWork(long evaluations) {
        return new Budget(0, Math.max(1, evaluations), () -> 0);
    }

    /** Makes this batch the part of a longer run between two fractions of it, so that cooling spans all batches. */
    public Budget spanning(double from, double to) {
        runFrom = from;
        runTo = to;
        return this;
    }

    /** A share of this budget, or all that is left of it. Work that is counted in either counts in both. */
    public Budget part(double share) {
        return part(share, Long.MAX_VALUE);
    }

    /** The same, which is also spent once it has done so much work. */
    public Budget part(double share, long mostEvaluations) {
        double taken = Math.min(share, 1 - spent());
        Budget part = isTimed()
                ? new Budget(Math.max(1, (long) (taken * nanos)), Math.max(1, mostEvaluations), nanoClock)
                : ofWork(Math.min(mostEvaluations, (long) Math.ceil(taken * work)));
        part.whole = whole;
        part.countedBefore = whole.evaluations;
        return part;
    }

    public void count(long moreEvaluations) {
        whole.evaluations += moreEvaluations;
    }

    public long evaluations() {
        return whole.evaluations - countedBefore;
    }

    public boolean isTimed() {
        return nanos > 0;
    }

    /** The fraction of this batch that is gone. It may read the clock, so ask once in many moves. */
    public double spent() {
        if (Thread.currentThread().isInterrupted()) {
            return 1;
        }
        double ofTime = isTimed() ? (double) (nanoClock.getAsLong() - began) / nanos : 0;
        return Math.min(1, Math.max(ofTime, work == Long.MAX_VALUE ? 0 : (double) evaluations() / work));
    }

    public boolean isSpent() {
        return spent() >= 1;
    }

    /** The fraction of the whole run that was gone when this batch began. */
    public double begin() {
        return runFrom;
    }

    /** The fraction of the whole run that is gone. */
    public double progress() {
        return runFrom + (runTo - runFrom) * spent();
    }

    /** Whether more batches follow, so that an annealer hands on where it stands and not the best that it saw. */
    public boolean allowsDrift() {
        return runTo < 1;
    }
}
