package org.carerota.operators.improve;

import java.util.Optional;
import java.util.function.Consumer;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.improve.StepPicker.Pick;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;
import org.carerota.operators.state.State;

/**
 * The best plan within a limit on the rows that differ from a problem's promises. Each changed row has a price, which
 * is what the least useful row in use saves: whenever the limit is passed, the parts that save least are taken back.
 * Without a limit, the rows have the prices of a replan.
 */
public final class ChangeSearch implements Strategy {
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    // The price is corrected after so many evaluations: for each row, for each that is changed, and some more.
    private static final int ROUND_PER_ROW = 12;
    private static final int ROUND_PER_CHANGE = 200;
    private static final int LEAST_ROUND = 5_000;

    // While rows are to spare, each round lowers the price to a part of itself: the more of them, the smaller.
    private static final double CHEAPER = 0.9;
    private static final double CHEAPER_WITH_ALL_TO_SPARE = 0.6;

    /** In ordinary slips. A row that saves more, as by serving a visit, says nothing of what the next could save. */
    private static final double HIGHEST_PRICE = 4;

    private static final long NOTHING_TO_TAKE_BACK = 1L << 40;

    private final int limit;

    public ChangeSearch(int limit) {
        this.limit = limit;
    }

    /** The start is within the limit, and so is the result, which is no worse. */
    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        if (limit == 0 || problem.visits().isEmpty() || problem.caregivers().isEmpty()) {
            return start;
        }
        ChangedRows changed = rowsOf(problem, start);
        State state = changed.state;
        Toolkit kit = new Toolkit(state, dice);
        Steering steering = new Steering(problem, changed.baseline, start);
        Consumer<Pick> follower = pick -> steering.follow(pick.change());
        Excursions excursions = new Excursions(kit, changed, steering);
        long highest = (long) (HIGHEST_PRICE * kit.priceOfSlip());
        long round = LEAST_ROUND + (long) ROUND_PER_ROW * start.caregivers().length;
        Plan best = start;
        long bestScore = state.score();
        changed.price = limit == NO_LIMIT ? 0 : Math.min(highest, trim(changed, follower));
        while (!budget.isSpent()) {
            long until = budget.evaluations() + round + (long) ROUND_PER_CHANGE * changed.count();
            while (budget.evaluations() < until && changed.count() - limit <= limit / 8 && !budget.isSpent()) {
                budget.count(excursions.make(limit, budget.progress()));
            }
            if (limit != NO_LIMIT) {
                double used = (double) changed.count() / limit;
                long marginal = Math.min(highest, trim(changed, follower));
                double cheaper = CHEAPER_WITH_ALL_TO_SPARE + used * (CHEAPER - CHEAPER_WITH_ALL_TO_SPARE);
                changed.price = used < 1 ? (long) (cheaper * Math.min(changed.price, marginal)) : marginal;
            }
            if (state.score() < bestScore && changed.count() <= limit) {
                best = state.plan();
                bestScore = state.score();
            }
        }
        return best;
    }

    /** Of two plans that were found from one parent: the first with the best parts of the second, or else the second. */
    public Plan combine(Problem problem, Plan parent, Plan first, Plan second) {
        ChangedRows changed = rowsOf(problem, first);
        Plan combined = graft(changed, Change.between(parent, second).applyTo(first));
        changed.load(combined);
        long score = changed.state.score();
        changed.load(second);
        return changed.state.score() <= score ? second : combined;
    }

    /** A plan with those parts of any other that make it better within the limit. */
    public Plan withPartsOf(Problem problem, Plan plan, Plan other) {
        return graft(rowsOf(problem, plan), other);
    }

    private Plan graft(ChangedRows changed, Plan donor) {
        State state = changed.state;
        Plan before = state.plan();
        long score = state.score();
        changed.price = limit - changed.count() > limit / 8 ? 0 : trim(changed, pick -> {});
        new StepPicker(changed, donor).takeWhile(pick -> pick.gain() > 0, pick -> {});
        if (limit != NO_LIMIT) {
            trim(changed, pick -> {});
        }
        return changed.count() <= limit && state.score() < score ? state.plan() : before;
    }

    private static ChangedRows rowsOf(Problem problem, Plan plan) {
        return new ChangedRows(State.of(Steering.without(problem), plan), Baseline.of(problem));
    }

    /** Takes back what saves least until the limit holds, and what saves nothing. Tells what a row of the next part saves. */
    private long trim(ChangedRows changed, Consumer<Pick> follower) {
        long price = changed.price;
        changed.price = 0;
        Optional<Pick> next = new StepPicker(changed, changed.baseline.plan())
                .takeWhile(pick -> changed.count() > limit || pick.gain() >= 0, follower);
        changed.price = price;
        return next.map(pick -> (long) -pick.gainPerRow()).orElse(NOTHING_TO_TAKE_BACK);
    }
}
