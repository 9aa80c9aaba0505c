package org.carerota.operators.indirect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.internal.islands.Population;
import org.carerota.operators.internal.islands.PopulationSearch;
import org.carerota.operators.population.Elitism;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.population.Founding;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** A generational genetic algorithm on ranks in suitability lists (Algethami, Pinheiro and Landa-Silva, 2016). */
public final class IndirectGa extends DraftSearch implements PopulationSearch {
    private final Founding founding;
    private final Elitism<Individual> elitism;
    private final Crossover crossover;
    private final Mutation mutation;
    private final double crossoverRate;
    private final double mutationRate;

    public IndirectGa(Settings settings) {
        founding = Founding.from(settings);
        elitism = new Elitism<>(
                Individual.BEST_FIRST,
                settings.whole("indirect-ga.population", 2, 10_000),
                settings.number("indirect-ga.elite", 0, 1));
        crossover = Crossover.chosenIn(settings, "indirect-ga.crossover");
        mutation = Mutation.chosenIn(settings, "indirect-ga.mutation");
        crossoverRate = settings.number("indirect-ga.crossover_rate", 0, 1);
        mutationRate = settings.number("indirect-ga.mutation_rate", 0, 1);
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        return evolve(draft, Population.forOneBatch(founding.share()), budget, dice);
    }

    @Override
    public Scored evolve(Draft draft, Population population, Budget budget, Dice dice) {
        if (population.isEmpty()) {
            draft.serveAll(founding.share());
        }
        ListDecoder decoder = new ListDecoder(draft, new SuitabilityLists(draft, budget), budget);
        Individual first = decoder.encode(draft.snapshot());
        List<Individual> gathered =
                population
                        .gather(
                                first.scored(),
                                () -> newcomer(first, decoder, dice).scored(),
                                elitism.size(),
                                budget)
                        .stream()
                        .map(decoder::encode)
                        .toList();
        Evolution<Individual> evolution = new Evolution<>(
                Selections.tournament(Individual.BEST_FIRST, members -> elitism.pairs()),
                parents -> breed(parents, decoder, dice),
                elitism);
        return population.evolve(evolution, gathered, Individual::scored, budget, dice);
    }

    private Individual newcomer(Individual first, ListDecoder decoder, Dice dice) {
        int[] genes = first.genes().clone();
        for (int slot : founding.toRedraw(genes.length, dice)) {
            genes[slot] = dice.below(decoder.lists().length(slot));
        }
        return decoder.decode(first, genes);
    }

    private List<Individual> breed(List<Individual> parents, ListDecoder decoder, Dice dice) {
        Individual mother = parents.get(0);
        Individual father = parents.get(1);
        List<int[]> children = List.of(mother.genes(), father.genes());
        if (dice.chance(crossoverRate) && !Arrays.equals(mother.genes(), father.genes())) {
            Crossover.Judge judge =
                    crossover.isGreedy() ? decoder.greedyJudge(mother, father) : decoder.lists()::penalty;
            children = crossover.cross(mother.genes(), father.genes(), judge, dice);
        }
        List<Individual> offspring = new ArrayList<>();
        for (int child = 0; child < children.size(); child++) {
            int[] genes = dice.chance(mutationRate)
                    ? mutation.mutate(children.get(child), decoder.lists()::length, dice)
                    : children.get(child);
            offspring.add(decoder.decode(parents.get(child), genes));
        }
        return offspring;
    }
}
