package org.carerota.job.master;

import java.util.List;
import org.carerota.model.plan.Plan;

/**
 * The right to search a region, until it is released.
 *
 * @param plan the current plan when the lease was given; it never changes
 * @param orders one for each task
 */
public record Lease(long ticket, Plan plan, List<Order> orders) {
    public Lease {
        orders = List.copyOf(orders);
    }
}
