package org.carerota.job.spark;

import java.io.Serializable;
import org.carerota.job.master.Batch;
import org.carerota.job.master.ChangesMaster;
import org.carerota.job.master.FrontBatch;
import org.carerota.job.master.Offspring;
import org.carerota.job.master.Order;
import org.carerota.model.plan.Plan;

/** What a slot does with an order. Tests and benchmarks put in batches that sleep, hang or fail. */
public interface Labour extends Serializable {
    Offspring perform(Setup setup, Plan plan, Order order);

    /** A search within a limit on the changed rows. */
    record Improving(int limit) implements Labour {
        @Override
        public Offspring perform(Setup setup, Plan plan, Order order) {
            return ChangesMaster.runBatch(setup.problem(), plan, limit, order);
        }
    }

    /** The real work. */
    record Searching() implements Labour {
        @Override
        public Offspring perform(Setup setup, Plan plan, Order order) {
            return order.front().isEmpty()
                    ? Batch.run(setup.problem(), setup.settings(), plan, order)
                    : FrontBatch.run(setup.problem(), setup.settings(), plan, order);
        }
    }
}
