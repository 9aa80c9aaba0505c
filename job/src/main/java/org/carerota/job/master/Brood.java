package org.carerota.job.master;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.carerota.operators.region.Region;

/** The offspring of one lease. It has a lock of its own, so that an arrival never waits for the master. */
final class Brood {
    private final Lease lease;
    private final int slots;
    private final boolean trial;
    private final Map<Integer, Offspring> arrived = new TreeMap<>();
    private boolean closed;

    Brood(Lease lease, int slots, boolean trial) {
        this.lease = lease;
        this.slots = slots;
        this.trial = trial;
    }

    Lease lease() {
        return lease;
    }

    /** How many slots the lease keeps busy. */
    int slots() {
        return slots;
    }

    /** Whether it only compares two strategies, and leaves the current plan alone. */
    boolean isTrial() {
        return trial;
    }

    Region region() {
        return lease.orders().get(0).region();
    }

    Order orderOf(Offspring offspring) {
        return lease.orders().get(offspring.index());
    }

    synchronized void add(Offspring offspring) {
        if (!closed && offspring.index() >= 0 && offspring.index() < lease.orders().size()) {
            arrived.putIfAbsent(offspring.index(), offspring);
        }
    }

    synchronized void close() {
        closed = true;
    }

    synchronized boolean isClosed() {
        return closed;
    }

    /** Equals stay in the order of their orders, so that the order of arrival does not matter. */
    synchronized List<Offspring> fittestFirst() {
        return arrived.values().stream().sorted(Comparator.comparingLong(Offspring::score)).toList();
    }
}
