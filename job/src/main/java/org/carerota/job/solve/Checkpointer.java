package org.carerota.job.solve;

import java.util.function.UnaryOperator;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.master.Lessor;
import org.carerota.job.master.Tally;
import org.carerota.model.plan.Plan;

/** Hands a search's best plan to the {@link StoreWriter} at intervals. */
final class Checkpointer {
    private final Session session;
    private final Lessor master;
    private final Checkpoint start;
    private final UnaryOperator<Plan> asStored;
    private double savedAt;

    /** Saves the start. */
    Checkpointer(Session session, Lessor master, Checkpoint start, UnaryOperator<Plan> asStored) {
        this.asStored = asStored;
        this.session = session;
        this.master = master;
        this.start = start;
        save(start.plan(), start.progress(), 0, 0);
    }

    void saveIfDue() {
        session.store().watch();
        if (session.seconds() - savedAt >= session.settings().checkpointSeconds()) {
            save();
        }
    }

    void save() {
        Tally tally = master.tally();
        save(master.best(), master.progress(), tally.batches(), tally.evaluations());
    }

    private void save(Plan plan, double progress, long batches, long evaluations) {
        savedAt = session.seconds();
        session.store()
                .save(new Checkpoint(
                        asStored.apply(plan), progress, start.batches() + batches, start.evaluations() + evaluations));
    }
}
