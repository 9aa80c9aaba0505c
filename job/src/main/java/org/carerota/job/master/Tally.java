package org.carerota.job.master;

import java.util.List;
import org.carerota.io.Outcome;

/**
 * What a run has done so far.
 *
 * @param batches those that gave an offspring
 * @param failed those that gave none
 * @param dropped offspring that were sound in their region but would have broken a rule in the whole plan
 * @param busySeconds summed over all batches
 * @param gains they add up to the distance from the start to the best plan
 */
public record Tally(
        long batches,
        long failed,
        long dropped,
        long evaluations,
        double busySeconds,
        List<Outcome.Gain> gains,
        List<Outcome.Point> progress) {}
