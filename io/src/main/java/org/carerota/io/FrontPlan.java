package org.carerota.io;

import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;

/**
 * One plan on the front of cost against welfare. Lower is better for both.
 *
 * @param name also names its folder
 */
public record FrontPlan(String name, Plan plan, Verdict verdict, double cost, double welfarePenalty) {
    public FrontPlan named(String other) {
        return new FrontPlan(other, plan, verdict, cost, welfarePenalty);
    }
}
