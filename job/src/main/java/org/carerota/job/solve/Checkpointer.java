package org.carerota.job.solve;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.store.FolderLock;
import org.carerota.job.master.Lessor;
import org.carerota.job.master.Tally;
import org.carerota.job.spark.Failures;
import org.carerota.job.spark.JobFailure;
import org.carerota.model.plan.Plan;

/** Saves a search's best plan at intervals. A store that fails for a while does not end the search. */
final class Checkpointer {
    private final Session session;
    private final Lessor master;
    private final Checkpoint start;
    private final UnaryOperator<Plan> asStored;
    private double savedAt;

    Checkpointer(Session session, Lessor master, Checkpoint start, UnaryOperator<Plan> asStored) {
        this.asStored = asStored;
        this.session = session;
        this.master = master;
        this.start = start;
        savedAt = session.seconds();
    }

    void saveIfDue() {
        if (session.seconds() - savedAt >= session.settings().checkpointSeconds()) {
            save();
        }
    }

    void save() {
        savedAt = session.seconds();
        Tally tally = master.tally();
        save(
                session,
                new Checkpoint(
                        asStored.apply(master.best()),
                        master.progress(),
                        start.batches() + tally.batches(),
                        start.evaluations() + tally.evaluations()));
    }

    static void save(Session session, Checkpoint checkpoint) {
        try {
            session.folder().checkpoint(checkpoint);
        } catch (FolderLock.Lost e) {
            throw new JobFailure(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            session.progress().say("Warning: a checkpoint could not be written: " + Failures.describe(e));
        }
    }
}
