package org.carerota.io.report;

import java.util.List;
import java.util.Optional;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;

/**
 * All that a run of {@code front} has found.
 *
 * @param current the plan in use, priced alike
 */
public record Front(Input input, List<FrontPlan> plans, Optional<FrontPlan> current, Outcome.Run run) {}
