package org.carerota.operators.multimodal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.internal.islands.Population;
import org.carerota.operators.internal.islands.PopulationSearch;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.population.Founding;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** Combines subsets of a small reference set by path relinking, and descends from each combination. */
public final class ScatterSearch extends DraftSearch implements PopulationSearch {
    private final Founding founding;
    private final int size;
    private final int candidates;
    private final int localMoves;

    public ScatterSearch(Settings settings) {
        founding = Founding.from(settings);
        size = settings.whole("scatter.reference_set", 2, 50);
        candidates = settings.whole("scatter.moves_per_step", 1, Integer.MAX_VALUE);
        localMoves = settings.whole("scatter.local_search_moves");
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        return evolve(draft, Population.forOneBatch(founding.share()), budget, dice);
    }

    @Override
    public Scored evolve(Draft draft, Population population, Budget budget, Dice dice) {
        Descent descent = new Descent(draft, budget, dice);
        PathRelinking relinking = new PathRelinking(draft, candidates, budget, dice);
        DiverseFounders founders = new DiverseFounders(draft, founding, budget, dice);
        Evolution<Scored> evolution = new Evolution<>(
                (references, unused) ->
                        subsets(references.stream().sorted(Scored.BEST_FIRST).toList()),
                subset -> {
                    relinking.combine(subset);
                    descent.variable(localMoves);
                    return List.of(draft.snapshot());
                },
                (references, offspring) -> {
                    List<Scored> next = bestDistinct(references, offspring);
                    return references.containsAll(next) ? founders.around(next.get(0), size) : next;
                });
        if (!population.outlivesBatch()) {
            // One short batch would otherwise seldom improve the plan that it is given.
            descent.variable(localMoves);
        }
        return population.evolve(evolution, founders.join(population, size), plan -> plan, budget, dice);
    }

    /** All pairs; each pair with the best member outside it; and the best four, five and so on. All are best first. */
    static <M> List<List<M>> subsets(List<M> bestFirst) {
        Set<List<Integer>> pairs = new LinkedHashSet<>();
        Set<List<Integer>> larger = new LinkedHashSet<>();
        for (int worse = 1; worse < bestFirst.size(); worse++) {
            for (int better = 0; better < worse; better++) {
                pairs.add(List.of(better, worse));
                int third = better > 0 ? 0 : worse > 1 ? 1 : 2;
                if (third < bestFirst.size()) {
                    larger.add(Stream.of(better, worse, third).sorted().toList());
                }
            }
        }
        for (int count = 4; count <= bestFirst.size(); count++) {
            larger.add(IntStream.range(0, count).boxed().toList());
        }
        return pairs.isEmpty()
                ? List.of(bestFirst)
                : Stream.concat(pairs.stream(), larger.stream())
                        .map(ranks -> ranks.stream().map(bestFirst::get).toList())
                        .toList();
    }

    private List<Scored> bestDistinct(List<Scored> references, List<Scored> offspring) {
        return Stream.concat(references.stream(), offspring.stream())
                .distinct()
                .sorted(Scored.BEST_FIRST)
                .limit(size)
                .toList();
    }
}
