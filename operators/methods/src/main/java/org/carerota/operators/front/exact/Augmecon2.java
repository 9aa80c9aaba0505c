package org.carerota.operators.front.exact;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.carerota.model.settings.Settings;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Bialns;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.FrontStrategy;
import org.carerota.operators.front.Point;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.front.Tradeoff.Side;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * The exact front of a tiny problem, by the augmented ε-constraint method AUGMECON2 of Mavrotas and Florios (2013): the
 * cheapest plan under each of a grid of ever tighter limits on the welfare penalty.
 */
public final class Augmecon2 implements FrontStrategy {
    private final ExactScope scope;
    private final long intervals;
    private final FrontStrategy scout;
    private final int scouting;

    public Augmecon2(Settings settings) {
        scope = ExactScope.from(settings);
        intervals = settings.isSet("augmecon2.intervals")
                ? settings.whole("augmecon2.intervals", 1, Integer.MAX_VALUE)
                : Long.MAX_VALUE;
        scout = new Bialns(settings);
        scouting = settings.whole("augmecon2.scouting_evaluations");
    }

    /** Refuses a problem that is too large, or has rules or terms that the model lacks. */
    public void require(Tradeoff tradeoff) {
        scope.require(tradeoff.problem());
        // Only making the model shows whether its numbers fit.
        new PlanModel(tradeoff);
    }

    /** It returns as soon as it is done: the front is proven unless the budget is spent. */
    @Override
    public void extend(Archive archive, long turn, Budget budget, Dice dice) {
        scope.require(archive.tradeoff().problem());
        if (scouting > 0) {
            scout.extend(archive, turn, Budget.ofWork(scouting), dice);
        }
        Run run = new Run(archive, budget);
        Optional<Point> kindest = run.best(Side.WELFARE, Side.COST, model -> model);
        Optional<Point> cheapest = run.best(Side.COST, Side.WELFARE, model -> model);
        if (kindest.isPresent() && cheapest.isPresent()) {
            run.walkGrid(cheapest.get(), kindest.get());
        }
    }

    private final class Run {
        private final Archive archive;
        private final Budget budget;
        private final long leastBreach;

        Run(Archive archive, Budget budget) {
            this.archive = archive;
            this.budget = budget;
            leastBreach = solve(new PlanModel(archive.tradeoff()), Side.BREACH)
                    .map(Point::breach)
                    .orElse(0L);
        }

        void walkGrid(Point cheapest, Point kindest) {
            long step = Math.max(1, (cheapest.welfare() - kindest.welfare()) / intervals);
            long limit = cheapest.welfare() - step;
            long cost = cheapest.cost();
            while (limit > kindest.welfare()) {
                long mostWelfare = limit;
                long leastCost = cost + 1;
                Optional<Point> found = best(
                        Side.COST,
                        Side.WELFARE,
                        model -> model.within(Side.WELFARE, kindest.welfare(), mostWelfare)
                                .within(Side.COST, leastCost, kindest.cost()));
                if (found.isEmpty()) {
                    return;
                }
                // The bypass: all the limits that this plan also keeps would give it again.
                long slack = limit - found.get().welfare();
                limit -= (slack / step + 1) * step;
                cost = found.get().cost();
            }
        }

        /** The best on one side, and of those the best on the other. The method's small reward for slack does that. */
        Optional<Point> best(Side first, Side second, UnaryOperator<PlanModel> limits) {
            return solve(limits.apply(model()), first).flatMap(point -> {
                long reached = point.on(first);
                return solve(limits.apply(model()).within(first, reached, reached), second);
            });
        }

        private PlanModel model() {
            return new PlanModel(archive.tradeoff()).within(Side.BREACH, leastBreach, leastBreach);
        }

        private Optional<Point> solve(PlanModel model, Side side) {
            Optional<Candidate> found =
                    model.noWorseThan(archive.members(), side).minimise(side, budget);
            found.ifPresent(this::keep);
            return found.map(Candidate::point).filter(point -> !budget.isSpent());
        }

        private void keep(Candidate found) {
            boolean agrees = archive.offer(found.plan())
                    .filter(weighed -> weighed.point().score() == found.point().score())
                    .isPresent();
            if (!agrees) {
                throw new IllegalStateException("The exact model misjudges " + found);
            }
        }
    }
}
