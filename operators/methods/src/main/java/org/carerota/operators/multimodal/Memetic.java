package org.carerota.operators.multimodal;

import java.util.ArrayList;
import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.settings.Settings;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.DraftSearch;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.internal.islands.Population;
import org.carerota.operators.internal.islands.PopulationSearch;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.population.Founding;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** A steady-state evolutionary algorithm whose offspring now and then get a cyclic local search. */
public final class Memetic extends DraftSearch implements PopulationSearch {
    private final Founding founding;
    private final int size;
    private final double crossoverRate;
    private final double mutationRate;
    private final double improvementRate;
    private final int localMoves;

    public Memetic(Settings settings) {
        founding = Founding.from(settings);
        size = settings.whole("memetic.population", 2, 10_000);
        crossoverRate = settings.number("memetic.crossover_rate", 0, 1);
        mutationRate = settings.number("memetic.mutation_rate", 0, 1);
        improvementRate = settings.number("memetic.improvement_rate", 0, 1);
        localMoves = settings.whole("memetic.local_search_moves");
    }

    @Override
    protected Scored search(Draft draft, Budget budget, Dice dice) {
        return evolve(draft, Population.forOneBatch(founding.share()), budget, dice);
    }

    @Override
    public Scored evolve(Draft draft, Population population, Budget budget, Dice dice) {
        Descent descent = new Descent(draft, budget, dice);
        TourBreeding tours = new TourBreeding(draft, dice);
        Evolution.Breeding<Scored> breeding = parents -> {
            draft.load(parents.get(1).plan());
            if (dice.chance(crossoverRate)) {
                tours.cross(parents.get(0).plan());
            }
            if (dice.chance(mutationRate)) {
                tours.mutate();
            }
            if (dice.chance(improvementRate)) {
                descent.cyclic(localMoves);
            }
            return List.of(draft.snapshot());
        };
        if (!population.outlivesBatch()) {
            // One short batch would otherwise seldom improve the plan that it is given.
            descent.cyclic(localMoves);
        }
        List<Scored> members = new DiverseFounders(draft, founding, budget, dice).join(population, size);
        Evolution<Scored> evolution =
                new Evolution<>(Selections.tournament(Scored.BEST_FIRST, all -> 1), breeding, Memetic::replace);
        return population.evolve(evolution, members, plan -> plan, budget, dice);
    }

    /** An offspring replaces the member most like it among those that are worse. */
    static List<Scored> replace(List<Scored> population, List<Scored> offspring) {
        List<Scored> next = new ArrayList<>(population);
        for (Scored child : offspring) {
            int replaced = -1;
            int mostShared = -1;
            for (int index = 0; index < next.size(); index++) {
                Scored member = next.get(index);
                int shared = member.score() > child.score() ? sharedSeats(member.plan(), child.plan()) : -1;
                if (shared > mostShared) {
                    mostShared = shared;
                    replaced = index;
                }
            }
            if (replaced >= 0) {
                next.set(replaced, child);
            }
        }
        return next;
    }

    private static int sharedSeats(Plan one, Plan other) {
        int shared = 0;
        for (int seat = 0; seat < one.caregivers().length; seat++) {
            shared += one.caregivers()[seat] == other.caregivers()[seat] ? 1 : 0;
        }
        return shared;
    }
}
