package org.carerota.operators.population;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * The loop of every method that keeps a population: select parents, breed, and let some survive.
 *
 * @param <M> a member of the population, with whatever it is judged by
 */
public record Evolution<M>(Selection<M> selection, Breeding<M> breeding, Survival<M> survival) {

    /** Chooses who mates in one generation. */
    public interface Selection<M> {
        /** The parents of each mating: a pair in most methods. There is at least one mating. */
        List<List<M>> matings(List<M> population, Dice dice);
    }

    /** Crossover, mutation and any local search. It counts its own work in the budget. */
    public interface Breeding<M> {
        List<M> offspring(List<M> parents);
    }

    /** Makes the next population. A generation that the budget cuts short has fewer offspring than usual. */
    public interface Survival<M> {
        List<M> survivors(List<M> population, List<M> offspring);
    }

    /** The first member and newcomers, up to a size. Founding stops early once that share of the budget is gone. */
    public static <M> List<M> found(M first, Supplier<M> newcomer, int size, Budget budget, double share) {
        List<M> population = new ArrayList<>();
        population.add(first);
        while (population.size() < size && budget.spent() < share) {
            population.add(newcomer.get());
        }
        return population;
    }

    /** Evolves until the budget is spent, and returns the last population. */
    public List<M> run(List<M> founders, Budget budget, Dice dice) {
        List<M> population = founders;
        while (!budget.isSpent()) {
            List<M> offspring = new ArrayList<>();
            for (List<M> parents : selection.matings(population, dice)) {
                if (budget.isSpent()) {
                    break;
                }
                budget.count(1);
                offspring.addAll(breeding.offspring(parents));
            }
            population = survival.survivors(population, offspring);
        }
        return population;
    }
}
