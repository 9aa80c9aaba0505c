package org.carerota.operators.alns;

import java.util.LinkedHashMap;
import java.util.Map;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** The jobs that one step has taken out of a draft, and who had them. */
public final class Ruin {
    final Draft draft;
    final Budget budget;
    final Dice dice;

    private final Map<Integer, Integer> formerCaregivers = new LinkedHashMap<>();

    public Ruin(Draft draft, Budget budget, Dice dice) {
        this.draft = draft;
        this.budget = budget;
        this.dice = dice;
    }

    /** Does nothing if the plan would break a rule without the job. */
    public void take(int job) {
        int caregiver = dice.pick(draft.crew(job));
        if (!holds(job) && draft.remove(job)) {
            formerCaregivers.put(job, caregiver);
        }
    }

    boolean holds(int job) {
        return formerCaregivers.containsKey(job);
    }

    int size() {
        return formerCaregivers.size();
    }

    /** In the order in which they were taken. */
    int[] jobs() {
        return formerCaregivers.keySet().stream().mapToInt(job -> job).toArray();
    }

    /** One of its crew; {@link Plan#NOBODY} for a job that was left out before. */
    int formerCaregiver(int job) {
        return formerCaregivers.getOrDefault(job, Plan.NOBODY);
    }
}
