package org.carerota.io.store;

import org.carerota.model.plan.Plan;

/**
 * Where a run had got to.
 *
 * @param plan the best so far
 * @param progress the fraction of the run that is done
 */
public record Checkpoint(Plan plan, double progress, long batches, long evaluations) {}
