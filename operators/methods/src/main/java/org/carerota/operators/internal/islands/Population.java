package org.carerota.operators.internal.islands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.population.Evolution;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/** The plans of a method during one batch: those of an island, or new ones that end with the batch. */
public final class Population {
    private final boolean lasting;
    private final double foundingShare;
    private List<Scored> members;
    private long generations;

    private Population(boolean lasting, double foundingShare, List<Scored> members, long generations) {
        this.lasting = lasting;
        this.foundingShare = foundingShare;
        this.members = members;
        this.generations = generations;
    }

    public static Population forOneBatch(double foundingShare) {
        return new Population(false, foundingShare, List.of(), 0);
    }

    static Population on(Island island) {
        return new Population(true, island.foundingShare(), island.plans(), island.generations());
    }

    public boolean outlivesBatch() {
        return lasting;
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    /**
     * Who begins this batch, best first. The migrant joins if it beats them all, and the worst makes room. Newcomers fill
     * the free places until the first generation.
     */
    public List<Scored> gather(Scored migrant, Supplier<Scored> newcomer, int size, Budget budget) {
        List<Scored> gathered = new ArrayList<>(members);
        if (members.isEmpty() || migrant.score() < members.get(0).score()) {
            gathered.add(migrant);
        }
        double until = Math.min(1, budget.spent() + foundingShare);
        while (generations == 0 && gathered.size() < size && budget.spent() < until) {
            gathered.add(newcomer.get());
        }
        return gathered.stream().sorted(Scored.BEST_FIRST).limit(size).toList();
    }

    /** Evolves until the budget is spent, keeps the last generation, and returns its best. */
    public <M> Scored evolve(
            Evolution<M> evolution, List<M> gathered, Function<M, Scored> planOf, Budget budget, Dice dice) {
        Evolution.Survival<M> survival = (parents, offspring) -> {
            generations++;
            List<M> next = evolution.survival().survivors(parents, offspring);
            return budget.isSpent() ? refill(next, parents, Comparator.comparing(planOf, Scored.BEST_FIRST)) : next;
        };
        members = new Evolution<>(evolution.selection(), evolution.breeding(), survival)
                .run(gathered, budget, dice).stream().map(planOf).toList();
        return Collections.min(members, Scored.BEST_FIRST);
    }

    Island toIsland() {
        return Island.of(members, generations);
    }

    /** A generation that the end of a batch cuts short has too few offspring, so the best parents stay on. */
    private static <M> List<M> refill(List<M> next, List<M> parents, Comparator<M> bestFirst) {
        Set<M> present = Collections.newSetFromMap(new IdentityHashMap<>());
        present.addAll(next);
        List<M> full = new ArrayList<>(next);
        parents.stream()
                .sorted(Comparator.<M, Boolean>comparing(present::contains).thenComparing(bestFirst))
                .limit(Math.max(0, parents.size() - next.size()))
                .forEach(full::add);
        return full;
    }
}
