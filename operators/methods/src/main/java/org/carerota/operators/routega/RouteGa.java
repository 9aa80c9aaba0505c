package org.carerota.operators.routega;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.internal.islands.Population;
import org.carerota.operators.internal.islands.PopulationSearch;
import org.carerota.operators.population.Elitism;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.population.Founding;
import org.carerota.operators.population.Segment;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * A genetic algorithm on two-part chromosomes, with adaptive rates and local searches on the best plan of each
 * generation (Sinthamrongruk and others, 2018). A plan has a chromosome for each day; an operator works on one of them.
 */
public final class RouteGa extends DraftSearch implements PopulationSearch {
    private final Founding founding;
    private final Elitism<Scored> fittest;
    private final LocalSearches searches;
    private final AdaptiveRate crossoverRate;
    private final AdaptiveRate mutationRate;

    public RouteGa(Settings settings) {
        founding = Founding.from(settings);
        fittest = new Elitism<>(Scored.BEST_FIRST, settings.whole("route-ga.population", 2, 10_000), 1);
        searches = new LocalSearches(
                Structure.chosenIn(settings, "route-ga.structure"),
                settings.number("route-ga.opt_share", 0, 100),
                settings.whole("route-ga.neighbours"));
        crossoverRate = AdaptiveRate.from(settings, "route-ga.crossover_rate");
        mutationRate = AdaptiveRate.from(settings, "route-ga.mutation_rate");
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        return evolve(draft, Population.forOneBatch(founding.share()), budget, dice);
    }

    @Override
    public Scored evolve(Draft draft, Population population, Budget budget, Dice dice) {
        crossoverRate.reset();
        mutationRate.reset();
        List<DayCoder> days = IntStream.range(0, draft.problem.horizon().days())
                .mapToObj(day -> new DayCoder(draft, day, budget))
                .toList();
        Supplier<DayCoder> anyDay = () -> days.get(draft.jobs.day(dice.below(draft.jobs.count())));
        if (population.isEmpty()) {
            draft.serveAll(founding.share());
        }
        Scored first = draft.snapshot();
        List<Scored> gathered =
                population.gather(first, () -> newcomer(first, anyDay.get(), dice), fittest.size(), budget);
        Evolution<Scored> evolution = new Evolution<>(
                Selections.roulette(Scored::score, members -> fittest.size() / 2),
                parents -> breed(parents, anyDay.get(), dice),
                (parents, offspring) -> {
                    List<Scored> next = new ArrayList<>(fittest.survivors(parents, offspring));
                    next.set(0, searches.improve(next.get(0), anyDay.get(), budget, dice));
                    boolean improved = next.get(0).score() < parents.get(0).score();
                    crossoverRate.adapt(improved);
                    mutationRate.adapt(improved);
                    return next;
                });
        return population.evolve(evolution, gathered, plan -> plan, budget, dice);
    }

    private Scored newcomer(Scored first, DayCoder coder, Dice dice) {
        Chromosome day = coder.encode(first.plan());
        Chromosome redrawn = day;
        for (int position : founding.toRedraw(day.jobs().length, dice)) {
            redrawn = redrawn.swap(position, dice.below(day.jobs().length));
        }
        return coder.decode(first, day, redrawn);
    }

    /** A child that is the same as its parent is dropped, or the population would fill with copies. */
    private List<Scored> breed(List<Scored> parents, DayCoder coder, Dice dice) {
        List<Chromosome> days =
                parents.stream().map(parent -> coder.encode(parent.plan())).toList();
        boolean crosses = dice.chance(crossoverRate.value());
        Segment kept = Segment.anyOf(days.get(0).jobs().length, dice);
        List<Scored> offspring = new ArrayList<>();
        for (int parent = 0; parent < 2; parent++) {
            Chromosome child = crosses ? days.get(parent).cross(days.get(1 - parent), kept) : days.get(parent);
            child = dice.chance(mutationRate.value()) ? child.mutate(dice) : child;
            offspring.add(coder.decode(parents.get(parent), days.get(parent), child));
        }
        offspring.removeIf(parents::contains);
        return offspring;
    }
}
