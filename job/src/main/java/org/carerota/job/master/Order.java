package org.carerota.job.master;

import org.carerota.operators.region.Region;

/**
 * What one batch is to do.
 *
 * @param ticket that of its lease
 * @param index its place among the lease's orders
 * @param rivalled whether its offspring competes with others, and so needs a score
 */
public record Order(long ticket, int index, String strategy, long seed, Region region, Stint stint, boolean rivalled) {
    public Order with(Stint other) {
        return new Order(ticket, index, strategy, seed, region, other, rivalled);
    }
}
