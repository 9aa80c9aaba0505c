package org.carerota.job.spark;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.util.OptionalInt;
import org.apiguardian.api.API;

/** The slots that several searches have to share, as the cluster grants them. */
@API(status = INTERNAL)
public final class SlotSupply {
    /** Executors come one after another. When none has come for this long, the rest may never come. */
    private static final long SETTLED_NANOS = Duration.ofSeconds(3).toNanos();

    private final Cluster cluster;
    private final OptionalInt local;
    private final Search.Staffing staffing;
    private int seen;
    private long seenSince;

    public SlotSupply(Cluster cluster, MasterUrl master, Search.Staffing staffing) {
        this.cluster = cluster;
        this.local = master.localThreads();
        this.staffing = staffing;
    }

    /** Whether there is no point in waiting for more. To be asked many times a second. */
    public boolean hasSettled() {
        int granted = cluster.slots();
        if (granted != seen) {
            seen = granted;
            seenSince = System.nanoTime();
        }
        boolean isKnown =
                local.isPresent() || (staffing.repeatable() && staffing.slots().isPresent());
        return isKnown
                || cluster.context().isCompletedExceptionally()
                || cluster.hasDied()
                || granted >= staffing.slots().orElse(Integer.MAX_VALUE)
                || (granted > 0 && System.nanoTime() - seenSince > SETTLED_NANOS);
    }

    /** The executors', or the driver's own while it stands in for them. */
    public int slots() {
        int offered = local.orElse(cluster.slots() > 0 ? cluster.slots() : cluster.driverSlots());
        int wanted = staffing.slots().orElse(offered);
        return staffing.repeatable() ? wanted : Math.min(wanted, offered);
    }

    /** The cores on which all that is no search is done. */
    public int driverCores() {
        return cluster.driverSlots();
    }
}
