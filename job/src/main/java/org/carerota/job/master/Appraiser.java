package org.carerota.job.master;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.operators.state.State;

/** Prices changes to the whole plan, in time that depends only on their size. */
final class Appraiser {
    /**
     * How good a plan is.
     *
     * @param sound it keeps the rules that have no price
     * @param forfeit the part of the score that is due to hard terms
     * @param steering the part that only steers the search, and is no cost
     * @param valid the audit would find no fault, not even one that is priced
     */
    record Standing(boolean sound, long score, long forfeit, long steering, boolean valid) {
        boolean isBetterThan(Standing other) {
            if (sound != other.sound) {
                return sound;
            }
            return valid == other.valid ? score < other.score : valid;
        }

        /** Whether to go from the other plan to this would break a rule. */
        boolean breaks(Standing other) {
            return other.sound && (!sound || forfeit > other.forfeit);
        }
    }

    /** A change so large is a whole team's, whose cores wait for it. */
    private static final int VISITS_WORTH_SHARING = 5000;

    private final State whole;
    // A state knows only its total, so each part of the score that is asked for has a state of its own.
    private final State hardTerms;
    private final Optional<State> brokenMinutes;
    private final Optional<State> steering;
    private final List<State> states;

    Appraiser(Problem problem, Plan plan) {
        Objective objective = problem.objective();
        whole = State.of(problem, plan);
        hardTerms = gauge(problem, plan, term -> objective.isHard(term) ? objective.price(term) : 0);
        brokenMinutes = problem.rules().limitsPriced()
                ? Optional.of(gauge(problem, plan, term -> term == Term.BROKEN_MINUTES ? 1 : 0))
                : Optional.empty();
        Predicate<Term> steers = term -> problem.counts(term)
                && !objective.isHard(term)
                && !objective.weighted().contains(term);
        steering = Arrays.stream(Term.values()).anyMatch(steers)
                ? Optional.of(gauge(problem, plan, term -> steers.test(term) ? objective.price(term) : 0))
                : Optional.empty();
        states = Stream.of(Optional.of(whole), Optional.of(hardTerms), brokenMinutes, steering)
                .flatMap(Optional::stream)
                .toList();
    }

    Standing standing() {
        boolean withinLimits = brokenMinutes.map(State::score).orElse(0L) == 0;
        boolean valid = whole.isValid() && hardTerms.score() == 0 && withinLimits;
        return new Standing(
                whole.isValid(),
                whole.score(),
                hardTerms.score(),
                steering.map(State::score).orElse(0L),
                valid);
    }

    /** Makes a change, and keeps it if its standing passes the test. */
    Standing attempt(Change change, Predicate<Standing> keeps) {
        int[] marks = states.stream().mapToInt(State::mark).toArray();
        (change.visits().length < VISITS_WORTH_SHARING ? states.stream() : states.parallelStream()).forEach(state -> {
            state.apply(change);
            state.settle();
        });
        Standing standing = standing();
        if (!keeps.test(standing)) {
            IntStream.range(0, marks.length).forEach(i -> states.get(i).undo(marks[i]));
        }
        states.forEach(State::commit);
        return standing;
    }

    int paid(int caregiver, int day) {
        return whole.paid(caregiver, day);
    }

    private static State gauge(Problem problem, Plan plan, ToLongFunction<Term> price) {
        Objective all = problem.objective();
        long[] prices = Arrays.stream(Term.values()).mapToLong(price).toArray();
        return State.of(problem.with(new Objective(prices, all.weighted(), all.hard(), all.unitsPerCost())), plan);
    }
}
