package org.carerota.operators.population;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The offspring replace all but a share of the population: its best members, and at least one. */
public record Elitism<M>(Comparator<? super M> bestFirst, int size, double share) implements Evolution.Survival<M> {

    /** How many pairs of offspring fill the places that the elite leaves. */
    public int pairs() {
        return (size - elite() + 1) / 2;
    }

    /** The survivors come best first. */
    @Override
    public List<M> survivors(List<M> population, List<M> offspring) {
        return Stream.concat(population.stream().sorted(bestFirst).limit(elite()), offspring.stream())
                .sorted(bestFirst)
                .limit(size)
                .toList();
    }

    private int elite() {
        return Math.max(1, (int) (size * share));
    }
}
