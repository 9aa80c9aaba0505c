package org.carerota.operators.indirect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.settings.Settings;
import org.carerota.operators.population.Segment;
import org.carerota.operators.search.Dice;

/**
 * The eight crossovers. Each gives one parent's gene at a position to the first child and the other parent's to the
 * second, so they differ only in where they exchange genes.
 */
enum Crossover {
    ONE_POINT("1PX"),
    TWO_POINT("2PX"),
    UNIFORM("UX"),
    HALF_UNIFORM("HUX"),
    GREEDY("CGX"),
    PARTIALLY_MATCHED_GREEDY("PMGreedyX"),
    FLAT_COSTS("FCX"),
    PARTIALLY_MATCHED_FLAT_COSTS("PMFCX");

    /** Prices the first child while it grows, position by position. It hears only of those where the parents differ. */
    interface Judge {
        long price(int position, int gene);

        default void take(int position, int gene) {}
    }

    private final String label;

    Crossover(String label) {
        this.label = label;
    }

    static Crossover chosenIn(Settings settings, String key) {
        List<String> labels = Arrays.stream(values()).map(kind -> kind.label).toList();
        return values()[labels.indexOf(settings.choice(key, labels))];
    }

    /** Whether its judge is the whole objective, and not the scores of the suitability lists. */
    boolean isGreedy() {
        return this == GREEDY || this == PARTIALLY_MATCHED_GREEDY;
    }

    List<int[]> cross(int[] mother, int[] father, Judge judge, Dice dice) {
        IntPredicate exchanges = exchanges(mother, father, judge, dice);
        int[] first = mother.clone();
        int[] second = father.clone();
        for (int position = 0; position < first.length; position++) {
            if (mother[position] != father[position]) {
                if (exchanges.test(position)) {
                    first[position] = father[position];
                    second[position] = mother[position];
                }
                judge.take(position, first[position]);
            }
        }
        return List.of(first, second);
    }

    private IntPredicate exchanges(int[] mother, int[] father, Judge judge, Dice dice) {
        IntPredicate fatherIsBetter = at -> judge.price(at, mother[at]) >= judge.price(at, father[at]);
        return switch (this) {
            case ONE_POINT -> new Segment(dice.between(1, Math.max(1, mother.length - 1)), mother.length)::holds;
            case TWO_POINT -> Segment.anyOf(mother.length, dice)::holds;
            case UNIFORM -> position -> dice.flip();
            case HALF_UNIFORM -> halfOfTheDifferences(mother, father, dice)::get;
            case GREEDY, FLAT_COSTS -> fatherIsBetter;
            case PARTIALLY_MATCHED_GREEDY, PARTIALLY_MATCHED_FLAT_COSTS ->
                withinOr(Segment.insideOf(mother.length, dice), fatherIsBetter);
        };
    }

    private static IntPredicate withinOr(Segment segment, IntPredicate elsewhere) {
        return position -> segment.holds(position) || elsewhere.test(position);
    }

    private static BitSet halfOfTheDifferences(int[] mother, int[] father, Dice dice) {
        int[] differing = IntStream.range(0, mother.length)
                .filter(position -> mother[position] != father[position])
                .toArray();
        dice.shuffle(differing, differing.length);
        BitSet half = new BitSet();
        Arrays.stream(differing, 0, differing.length / 2).forEach(half::set);
        return half;
    }
}
