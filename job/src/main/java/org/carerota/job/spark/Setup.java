package org.carerota.job.spark;

import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;

/** What stays the same for all batches of a search, and so is broadcast once. */
public record Setup(Problem problem, Settings settings) {}
