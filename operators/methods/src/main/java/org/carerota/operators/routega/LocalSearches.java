package org.carerota.operators.routega;

import java.util.List;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.population.Segment;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * OPT, EKN and INN on one day of a plan. None returns a worse plan.
 *
 * @param optShare the tries of OPT, and the most of EKN, as a share of the day's jobs
 * @param neighbours the k of EKN
 */
record LocalSearches(List<Structure.Search> order, double optShare, int neighbours) {

    Scored improve(Scored start, DayCoder coder, Budget budget, Dice dice) {
        Climb climb = new Climb(coder, start, budget);
        int jobs = climb.day.jobs().length;
        int tries = (int) Math.ceil(optShare * jobs);
        for (Structure.Search search : order) {
            switch (search) {
                case OPT -> {
                    for (int done = 0; done < tries && !budget.isSpent(); done++) {
                        climb.takeBest(List.of(RouteMoves.twoOpt(climb.day, Segment.anyOf(jobs, dice))));
                    }
                }
                case EKN -> {
                    boolean improved = false;
                    for (int done = 0; done < Math.max(1, tries) && !improved && !budget.isSpent(); done++) {
                        improved =
                                climb.takeBest(RouteMoves.nearestSwaps(climb.day, dice.below(jobs), neighbours, coder));
                    }
                }
                case INN -> {
                    for (int route = 0; route < climb.day.overflow() && !budget.isSpent(); route++) {
                        if (climb.day.lengths()[route] > 1) {
                            climb.takeBest(List.of(RouteMoves.nearestNeighbour(climb.day, route, coder)));
                        }
                    }
                }
            }
        }
        return climb.best;
    }

    private static final class Climb {
        private final DayCoder coder;
        private final Budget budget;
        private Scored best;
        private Chromosome day;

        Climb(DayCoder coder, Scored start, Budget budget) {
            this.coder = coder;
            this.budget = budget;
            best = start;
            day = coder.encode(start.plan());
        }

        /** Tells whether one of them was an improvement. */
        boolean takeBest(List<Chromosome> candidates) {
            Scored parent = best;
            for (Chromosome candidate : candidates) {
                best = budget.isSpent() ? best : best.orBetter(coder.decode(parent, day, candidate));
            }
            boolean improved = best.score() < parent.score();
            day = improved ? coder.encode(best.plan()) : day;
            return improved;
        }
    }
}
