package org.carerota.job.spark;

import org.carerota.model.settings.Settings;

/** The settings of {@code conf/job.properties}, checked. */
public record JobSettings(
        double startShare,
        long startEvaluationsPerVisit,
        double boundShare,
        double extraWriteSeconds,
        double checkpointSeconds,
        double broadcastSeconds,
        double hungSeconds,
        int failuresInARow) {

    public static JobSettings from(Settings settings) {
        return new JobSettings(
                settings.number("job.start_share", 0, 1),
                settings.whole("job.start_evaluations_per_visit"),
                settings.number("job.bound_share", 0, 1),
                settings.number("job.extra_write_seconds"),
                settings.number("job.checkpoint_seconds", 0.1, 15),
                settings.number("job.broadcast_seconds", 0.25, 3600),
                settings.number("job.hung_seconds", 0.1, 86_400),
                settings.whole("job.failures_in_a_row", 1, Integer.MAX_VALUE));
    }
}
