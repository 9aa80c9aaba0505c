package org.carerota.operators.improve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;

/**
 * The terms that only steer, such as split days. They are no part of a saving, so no change is spent on lowering them.
 * But a change that raises them above the baseline's must save more than they ask; and so must any that raises them by
 * starts alone, so that no wait is drawn out until it is unpaid.
 */
final class Steering {
    private final Optional<State> gauge;
    private final long ofBaseline;

    Steering(Problem problem, Baseline baseline, Plan plan) {
        Predicate<Term> steers = term -> steers(problem, term);
        gauge = Arrays.stream(Term.values()).anyMatch(steers)
                ? Optional.of(State.of(keeping(problem, steers), baseline.plan()))
                : Optional.empty();
        ofBaseline = gauge.map(State::score).orElse(0L);
        follow(Change.between(baseline.plan(), plan));
    }

    /** The price of a start off the step stays, since timing takes the step from it. A promised start never has it. */
    static Problem without(Problem problem) {
        return keeping(problem, term -> !steers(problem, term));
    }

    /** The problem whose score is its cost, and the forfeits of its hard terms. */
    static Problem costOnly(Problem problem) {
        return keeping(without(problem), term -> term != Term.OFF_STEP_STARTS || isCost(problem, term));
    }

    /** Whether a state's uncommitted edits, which gain so much, are worth what they add. If so, it follows them. */
    boolean allows(State edited, long gain) {
        if (gauge.isEmpty()) {
            return true;
        }
        State state = gauge.get();
        Change change = edited.uncommitted();
        long free = handsOver(state, change) ? Math.max(ofBaseline, state.score()) : state.score();
        state.apply(change);
        state.settle();
        boolean allows = state.score() - free <= Math.max(0, gain);
        if (!allows) {
            state.undo(0);
        }
        state.commit();
        return allows;
    }

    void follow(Change change) {
        gauge.ifPresent(state -> {
            state.apply(change);
            state.settle();
            state.commit();
        });
    }

    private static boolean handsOver(State state, Change change) {
        int seat = 0;
        for (int visit : change.visits()) {
            for (int left = state.visits.staff(visit); left > 0; left--) {
                if (state.routes.seatOf(visit, change.caregivers()[seat++]) == Routes.NONE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean steers(Problem problem, Term term) {
        return problem.counts(term) && !isCost(problem, term) && term != Term.OFF_STEP_STARTS;
    }

    private static boolean isCost(Problem problem, Term term) {
        return problem.objective().isHard(term)
                || problem.objective().weighted().contains(term);
    }

    private static Problem keeping(Problem problem, Predicate<Term> kept) {
        Objective all = problem.objective();
        long[] prices = Arrays.stream(Term.values())
                .mapToLong(term -> kept.test(term) ? all.price(term) : 0)
                .toArray();
        return problem.with(new Objective(prices, all.weighted(), all.hard(), all.unitsPerCost()));
    }
}
