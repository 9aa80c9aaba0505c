package org.carerota.job.master;

import org.carerota.operators.region.Region;

/**
 * What one batch is to do.
 *
 * @param ticket that of its lease
 * @param index its place among the lease's orders
 */
public record Order(long ticket, int index, String strategy, long seed, Region region, Stint stint) {
    public Order with(Stint other) {
        return new Order(ticket, index, strategy, seed, region, other);
    }
}
