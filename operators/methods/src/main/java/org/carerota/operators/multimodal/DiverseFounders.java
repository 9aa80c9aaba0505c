package org.carerota.operators.multimodal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.plan.Plan;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.internal.islands.Population;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.population.Founding;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Makes plans unlike each other: a job goes to the caregiver who has had it least often so far, and can take it. */
final class DiverseFounders {
    private final Draft draft;
    private final Founding founding;
    private final Budget budget;
    private final Dice dice;
    /** For each slot that has been drawn, how often each caregiver has had it. */
    private final Map<Integer, int[]> memory = new HashMap<>();

    DiverseFounders(Draft draft, Founding founding, Budget budget, Dice dice) {
        this.draft = draft;
        this.founding = founding;
        this.budget = budget;
        this.dice = dice;
    }

    /** A plan, and newcomers made from it. */
    List<Scored> around(Scored first, int size) {
        double until = Math.min(1, budget.spent() + founding.share());
        return Evolution.found(first, () -> newcomer(first.plan()), size, budget, until);
    }

    /** A population with the plan in the draft, and with newcomers made from that while it is being founded. */
    List<Scored> join(Population population, int size) {
        Scored first = draft.snapshot();
        return population.gather(first, () -> newcomer(first.plan()), size, budget);
    }

    private Scored newcomer(Plan first) {
        draft.load(first);
        for (int job : founding.toRedraw(draft.jobs.count(), dice)) {
            if (!budget.isSpent()) {
                redraw(job, dice.below(draft.jobs.crewSize(job)));
            }
        }
        return draft.snapshot();
    }

    private void redraw(int job, int place) {
        int slot = draft.jobs.firstSlot(job) + place;
        int[] times = memory.computeIfAbsent(slot, key -> new int[draft.caregivers()]);
        int[] leastUsedFirst = Arrays.stream(dice.order(times.length))
                .boxed()
                .sorted(Comparator.comparingInt(caregiver -> times[caregiver]))
                .mapToInt(caregiver -> caregiver)
                .toArray();
        draft.shiftToFirst(slot, leastUsedFirst);
        Arrays.stream(draft.crew(job))
                .filter(caregiver -> caregiver != Plan.NOBODY)
                .forEach(caregiver -> times[caregiver]++);
    }
}
