package org.carerota.operators.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The states of batches that have ended, kept for the next batches of the same problems: one for each core. */
@API(status = INTERNAL)
public final class IdleStates {
    private static final int MOST = Runtime.getRuntime().availableProcessors();
    /** The latest first. They are only a saving, so they give way where memory is short. */
    private static final Deque<SoftReference<State>> IDLE = new ArrayDeque<>();

    private IdleStates() {}

    /** Like {@link State#of(Problem, Plan, IntToDoubleFunction)}, and a search on it goes the same way. */
    public static State take(Problem problem, Plan plan, IntToDoubleFunction loyalty) {
        State state = remove(problem);
        if (state == null) {
            return State.of(problem, plan, loyalty);
        }
        state.load(plan, loyalty);
        return state;
    }

    public static State take(Problem problem, Plan plan) {
        return take(problem, plan, Integer::signum);
    }

    /** The state is settled, and its user has done with it. */
    public static synchronized void giveBack(State state) {
        IDLE.addFirst(new SoftReference<>(state));
        if (IDLE.size() > MOST) {
            IDLE.removeLast();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two problems takes longer than it saves.
    private static synchronized @Nullable State remove(Problem problem) {
        for (Iterator<SoftReference<State>> idle = IDLE.iterator(); idle.hasNext(); ) {
            State state = idle.next().get();
            if (state != null && state.problem == problem) {
                idle.remove();
                return state;
            }
        }
        return null;
    }
}
