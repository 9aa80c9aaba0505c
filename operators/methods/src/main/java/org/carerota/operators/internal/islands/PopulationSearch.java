package org.carerota.operators.internal.islands;

import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;

/** A strategy whose population can go on from one batch to the next. */
public interface PopulationSearch extends Strategy {
    /** Evolves a population until the budget is spent, and returns its best. The plan in the draft is its migrant. */
    Scored evolve(Draft draft, Population population, Budget budget, Dice dice);

    /**
     * One batch on an island.
     *
     * @param migrant the best plan of all islands
     * @return the island after it, whose best plan is no worse than the migrant
     */
    default Island resume(Problem problem, Island island, Plan migrant, Budget budget, Dice dice) {
        if (problem.visits().isEmpty() || problem.caregivers().isEmpty()) {
            return Island.uninhabited(migrant);
        }
        Population population = Population.on(island);
        evolve(new Draft(problem, migrant, budget, dice), population, budget, dice);
        return population.toIsland();
    }
}
