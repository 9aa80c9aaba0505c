package org.carerota.operators.alns;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.carerota.operators.anneal.Heat;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Destroys and repairs a draft under annealing, and learns from run to run which operators pay. */
public final class AdaptiveWalk {
    private static final int JOBS_PER_EVALUATION = 50;

    /** Some visits never fit, and offering one to everyone is dear. */
    private static final double CHANCE_FOR_LEFT_OUT = 0.3;

    private final Draft draft;
    private final AlnsSettings settings;
    private final Dice dice;
    private final Roulette<Removal> removals;
    private final Roulette<Repair> repairs;
    private final double slip;

    public AdaptiveWalk(Draft draft, AlnsSettings settings, Dice dice) {
        this.draft = draft;
        this.settings = settings;
        this.dice = dice;
        removals = new Roulette<>(List.of(Removal.values()), settings.reward());
        repairs = new Roulette<>(List.of(Repair.values()), settings.reward());
        slip = Heat.scaleOf(new Toolkit(draft.state, dice));
    }

    /**
     * Walks on from the plan in the draft until the steps or the budget run out, and returns the best plan on the way.
     *
     * @param onRepair runs while the draft holds each repaired plan, before that is accepted or refused
     */
    public Scored run(int steps, Budget budget, Runnable onRepair) {
        Scored best = draft.snapshot();
        for (int step = 0; step < steps && !budget.isSpent(); step++) {
            int mark = draft.mark();
            long before = draft.score();
            repairs.draw(dice).repair(destroy(budget));
            onRepair.run();
            if (draft.score() < before) {
                removals.rewardLast();
                repairs.rewardLast();
            }
            if (draft.score() < best.score()) {
                best = draft.snapshot();
            }
            double heat = settings.heat(Math.max(budget.progress(), (double) step / steps));
            if (draft.score() - before > Heat.allowance(slip * heat, dice)) {
                draft.undo(mark);
            }
            draft.commit();
        }
        return best;
    }

    private Ruin destroy(Budget budget) {
        int[] jobs = dice.order(draft.jobs.count());
        budget.count(1 + jobs.length / JOBS_PER_EVALUATION);
        int[] served = Arrays.stream(jobs).filter(this::isServed).toArray();
        OptionalInt leftOut = served.length < jobs.length && dice.chance(CHANCE_FOR_LEFT_OUT)
                ? Arrays.stream(jobs).filter(job -> !isServed(job)).findFirst()
                : OptionalInt.empty();
        Ruin ruin = new Ruin(draft, budget, dice);
        Removal removal = removals.draw(dice);
        if (served.length > 0) {
            removal.remove(ruin, served, dice.between(1, settings.removable(jobs.length)));
        }
        leftOut.ifPresent(ruin::take);
        return ruin;
    }

    private boolean isServed(int job) {
        for (int visit : draft.jobs.visits(job)) {
            if (!draft.state.routes.serves(visit)) {
                return false;
            }
        }
        return true;
    }
}
