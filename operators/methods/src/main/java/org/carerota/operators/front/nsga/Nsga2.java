package org.carerota.operators.front.nsga;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.settings.Settings;
import org.carerota.operators.alns.Repair;
import org.carerota.operators.alns.Ruin;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.Leanings;
import org.carerota.operators.front.Point;
import org.carerota.operators.front.ScheduleShifts;
import org.carerota.operators.internal.islands.FrontEvolution;
import org.carerota.operators.internal.islands.Island;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.population.Founding;
import org.carerota.operators.population.Segment;
import org.carerota.operators.population.Selections;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * NSGA-II (Deb and others, 2002), as Méndez-Fernández, Lorenzo-Freire and González-Rueda (2024) adapt it: crossover and
 * mutation work on the routes, and each child joins the population with all of its shifted schedules.
 */
public final class Nsga2 implements FrontEvolution {
    /** Coding or weighing a plan of so many visits is about one evaluation. */
    private static final int VISITS_PER_EVALUATION = 10;

    private final int population;
    private final double crossoverRate;
    private final double mutationRate;
    private final double precedence;
    private final Founding founding;

    public Nsga2(Settings settings) {
        population = settings.whole("nsga2.population", 2, 100_000);
        crossoverRate = settings.number("nsga2.crossover_rate", 0, 1);
        mutationRate = settings.number("nsga2.mutation_rate", 0, 1);
        precedence = Leanings.precedence(settings);
        founding = Founding.from(settings);
    }

    @Override
    public void extend(Archive archive, long turn, Budget budget, Dice dice) {
        resume(archive, Island.uninhabited(archive.bestAt(1).plan()).foundedWithin(founding.share()), budget, dice);
    }

    @Override
    public Island resume(Archive archive, Island island, Budget budget, Dice dice) {
        Nursery nursery = new Nursery(archive, budget, dice);
        List<Candidate> members = new ArrayList<>();
        island.plans().forEach(member -> archive.offer(member.plan()).ifPresent(members::add));
        Set<Point> present = members.stream().map(Candidate::point).collect(Collectors.toSet());
        archive.spread(population / 2).stream()
                .filter(migrant -> !present.contains(migrant.point()))
                .forEach(members::add);
        while (island.generations() == 0 && members.size() < population && budget.spent() < island.foundingShare()) {
            nursery.newcomer().ifPresent(members::add);
        }
        AtomicLong generations = new AtomicLong(island.generations());
        Evolution<Ranked> evolution = new Evolution<>(
                Selections.tournament(Ranked.BEST_FIRST, size -> size / 2), nursery::breed, (parents, offspring) -> {
                    generations.incrementAndGet();
                    return survivors(parents, offspring);
                });
        List<Scored> last = evolution.run(Ranked.sort(members.stream()), budget, dice).stream()
                .limit(population)
                .map(Ranked::candidate)
                .map(member -> new Scored(member.plan(), member.point().score()))
                .toList();
        return Island.of(last, generations.get());
    }

    private List<Ranked> survivors(List<Ranked> parents, List<Ranked> offspring) {
        return Ranked.sort(Stream.concat(parents.stream(), offspring.stream()).map(Ranked::candidate)).stream()
                .limit(population)
                .toList();
    }

    /** Makes the plans of one batch, and offers each to the archive. */
    private final class Nursery {
        private final Archive archive;
        private final Budget budget;
        private final Dice dice;
        private final Leanings leanings;
        private final RouteString coding;

        Nursery(Archive archive, Budget budget, Dice dice) {
            this.archive = archive;
            this.budget = budget;
            this.dice = dice;
            leanings = Leanings.of(archive, precedence, budget, dice);
            coding = new RouteString(leanings.costFirst());
        }

        Optional<Candidate> newcomer() {
            Draft draft = leanings.either(dice);
            draft.load(archive.any(dice).plan());
            Ruin ruin = new Ruin(draft, budget, dice);
            Arrays.stream(founding.toRedraw(draft.jobs.count(), dice)).forEach(ruin::take);
            Repair.RANDOM_GREEDY.repair(ruin);
            return offer(draft);
        }

        List<Ranked> breed(List<Ranked> parents) {
            List<Plan> plans =
                    parents.stream().map(parent -> parent.candidate().plan()).toList();
            List<int[]> genes = plans.stream().map(coding::encode).toList();
            Segment crossed = dice.chance(crossoverRate) ? Segment.anyOf(genes.get(0).length, dice) : new Segment(0, 0);
            List<Ranked> offspring = new ArrayList<>();
            for (int parent = 0; parent < 2; parent++) {
                int[] child = Permutations.partiallyMapped(genes.get(parent), genes.get(1 - parent), crossed);
                if (dice.chance(mutationRate)) {
                    coding.mutate(child, dice);
                }
                Draft draft = leanings.either(dice);
                draft.load(plans.get(parent));
                coding.decode(draft, genes.get(parent), child);
                Runnable join = () -> offer(draft).map(Ranked::newborn).ifPresent(offspring::add);
                join.run();
                new ScheduleShifts(draft.state, budget, dice).shiftAny(join);
            }
            return offspring;
        }

        private Optional<Candidate> offer(Draft draft) {
            budget.count(1 + draft.state.visits.count / VISITS_PER_EVALUATION);
            return archive.offer(draft.state.plan());
        }
    }
}
