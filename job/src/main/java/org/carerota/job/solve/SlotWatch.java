package org.carerota.job.solve;

import java.time.Duration;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.JobFailure;
import org.carerota.job.spark.Threads;

/** Holds the slots that a cluster gives against those that were asked for. */
final class SlotWatch {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(50);

    private final Session session;
    private final RunOptions options;
    private final double patienceSeconds;

    SlotWatch(Session session) {
        this.session = session;
        options = session.options();
        patienceSeconds = session.input().settings().number("job.slots_seconds", 0, 86_400);
    }

    /** Waits for --min-slots, before the search, so that a run that fails here has used up none of its cooling. */
    void awaitLeast(Cluster cluster) {
        while (cluster.mostSlots() < options.minSlots()
                && !cluster.hasFailed()
                && !session.stopSignal().isRaised()) {
            if (!cluster.mayGainSlots()) {
                throw tooFew(cluster, "this --master has only %d.");
            }
            if (cluster.secondsUp() > patienceSeconds) {
                throw tooFew(cluster, "only %d came within job.slots_seconds.");
            }
            if (options.batches().isEmpty() && session.secondsLeft() == 0) {
                throw tooFew(cluster, "only %d came within --time.");
            }
            session.progress()
                    .show(() -> "Waiting for --min-slots: %d of %d".formatted(cluster.mostSlots(), options.minSlots()));
            tellOfRefusals(cluster);
            Threads.pause(LOOK_AGAIN);
        }
    }

    void tellOfRefusals(Cluster cluster) {
        cluster.refusals().news().ifPresent(refusal -> session.progress().say("Warning: " + refusal));
    }

    /** For the summary, at the end. */
    void warnOfShortfall(Cluster cluster) {
        int asked = Math.min(cluster.slotsAsked(), options.slots().orElse(Integer.MAX_VALUE));
        if (cluster.mostSlots() < asked) {
            session.warn("the cluster gave only %d of the %d slots that were asked for. %s"
                    .formatted(cluster.mostSlots(), asked, cause(cluster)));
        } else {
            cluster.refusals().summary().ifPresent(session::warn);
        }
    }

    private JobFailure tooFew(Cluster cluster, String howMany) {
        return new JobFailure("--min-slots is %d, but ".formatted(options.minSlots())
                + howMany.formatted(cluster.mostSlots())
                + (cluster.mayGainSlots() ? " " + cause(cluster) : ""));
    }

    private static String cause(Cluster cluster) {
        return cluster.refusals().summary().orElse("Its queue, or the events of its pending pods, may say why.");
    }
}
