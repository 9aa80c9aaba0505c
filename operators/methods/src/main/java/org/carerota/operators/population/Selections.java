package org.carerota.operators.population;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.carerota.operators.population.Evolution.Selection;
import org.carerota.operators.search.Dice;

/** The usual ways to choose pairs of parents. Each takes the number of pairs for a population's size. */
public final class Selections {

    private Selections() {}

    /** Each parent is the better of two members drawn at random. */
    public static <M> Selection<M> tournament(Comparator<? super M> bestFirst, IntUnaryOperator pairs) {
        return (population, dice) -> pairsOf(pairs.applyAsInt(population.size()), () -> {
            M one = population.get(dice.below(population.size()));
            M other = population.get(dice.below(population.size()));
            return bestFirst.compare(one, other) <= 0 ? one : other;
        });
    }

    /** Each parent is drawn with a chance in inverse proportion to its score. */
    public static <M> Selection<M> roulette(ToLongFunction<? super M> score, IntUnaryOperator pairs) {
        return (population, dice) -> {
            double[] shares = population.stream()
                    .mapToDouble(member -> 1.0 / Math.max(1, score.applyAsLong(member)))
                    .toArray();
            return pairsOf(pairs.applyAsInt(population.size()), () -> population.get(spin(shares, dice)));
        };
    }

    /** An index, with a chance in proportion to its share. */
    public static int spin(double[] shares, Dice dice) {
        double total = 0;
        for (double share : shares) {
            total += share;
        }
        double left = dice.fraction() * total;
        int index = 0;
        while (index < shares.length - 1 && left >= shares[index]) {
            left -= shares[index++];
        }
        return index;
    }

    private static <M> List<List<M>> pairsOf(int count, Supplier<M> parent) {
        return Stream.generate(() -> List.of(parent.get(), parent.get()))
                .limit(Math.max(1, count))
                .toList();
    }
}
