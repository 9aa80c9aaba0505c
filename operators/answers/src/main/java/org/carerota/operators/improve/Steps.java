package org.carerota.operators.improve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.problem.Window;
import org.carerota.operators.improve.StepPicker.Pick;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;

/** Improvements to a rota, as steps that a planner can take one by one. */
public final class Steps {
    private static final double BEYOND_ANY_SAVING = 10_000;

    private Steps() {}

    /**
     * Searches on this thread. Changes have no price, whatever the problem says. Visits that break a rule in the rota
     * stay as they are, and no step breaks one.
     *
     * @param locked the visits that must stay as they are
     * @param limit on the rows of all steps together
     */
    public static List<Step> find(
            Problem problem, Plan rota, IntPredicate locked, int limit, Budget budget, Dice dice) {
        State state = State.of(problem, rota);
        Problem held = holding(problem, rota, visit -> locked.test(visit) || state.isAtFault(visit));
        return between(problem, rota, new ChangeSearch(limit).improve(problemFor(held, rota), rota, budget, dice));
    }

    /** What {@link ChangeSearch} searches to improve a rota. If the rota keeps the limits that have a price, so must it. */
    public static Problem problemFor(Problem problem, Plan rota) {
        Problem promised = new Baseline(rota).promisedIn(problem);
        return problem.rules().limitsPriced() && Audit.of(problem, rota).amount(Term.BROKEN_MINUTES) == 0
                ? promised.with(promised.objective().scaled(List.of(Term.BROKEN_MINUTES), BEYOND_ANY_SAVING))
                : promised;
    }

    /** The steps from a rota to a better plan, in order of saving per row. What saves nothing is left out. */
    public static List<Step> between(Problem problem, Plan rota, Plan better) {
        Problem priced = Steering.costOnly(problemFor(problem, rota));
        ChangedRows changed = new ChangedRows(State.of(priced, rota), new Baseline(rota));
        List<Pick> parts = new ArrayList<>();
        new StepPicker(changed, better).takeWhile(any -> true, parts::add);
        changed.load(rota);
        List<Pick> order = StepOrder.of(changed, parts);
        StepWords words = new StepWords(changed.state);
        return order.stream()
                .takeWhile(pick -> pick.gain() > 0)
                .map(pick -> new Step(
                        pick.change(), pick.rows(), priced.objective().cost(pick.gain()), words.make(pick.change())))
                .toList();
    }

    private static Problem holding(Problem problem, Plan rota, IntPredicate locked) {
        Baseline baseline = new Baseline(rota);
        List<Visit> visits = new ArrayList<>(problem.visits());
        IntStream.range(0, visits.size()).filter(locked).forEach(visit -> {
            VisitBuilder held = problem.visit(visit).edit().only(baseline.crew(visit));
            int start = rota.starts()[visit];
            if (rota.serves(visit)) {
                held.pinned(baseline.crew(visit))
                        .starts(new Window(start, start))
                        .required(true);
            }
            visits.set(visit, held.build());
        });
        return problem.with(visits, problem.caregivers());
    }
}
