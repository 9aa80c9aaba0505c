package org.carerota.job.spark;

import java.io.Serializable;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.carerota.model.plan.Plan;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/**
 * Runs the order with its partition's number. It is a named class because Spark reads the bytecode of a lambda anew
 * for every job, which would make the driver the bottleneck.
 */
final class BatchTask extends AbstractFunction2<TaskContext, Iterator<Integer>, String> implements Serializable {
    static final String DONE = "";
    private static final long serialVersionUID = 1;

    private final Labour labour;
    private final Broadcast<Setup> setup;
    private final Broadcast<Plan> snapshot;
    private final byte[] packedErrand;
    private final Selection selection;

    BatchTask(Labour labour, Broadcast<Setup> setup, Broadcast<Plan> snapshot, Errand errand, Selection selection) {
        this.labour = labour;
        this.setup = setup;
        this.snapshot = snapshot;
        this.packedErrand = Wire.pack(errand, Errand.class);
        this.selection = selection;
    }

    /** A failure is returned, not thrown: Spark would try it again, and then cancel the lease's other batches. */
    @Override
    public String apply(TaskContext task, Iterator<Integer> unused) {
        Errand errand = Wire.unpack(packedErrand, Errand.class);
        Plan plan = errand.plan(setup.value().problem(), snapshot.value());
        try {
            selection.add(labour.perform(setup.value(), plan, errand.orders().get(task.partitionId())));
            return DONE;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Failures.describe(e);
        }
    }
}
