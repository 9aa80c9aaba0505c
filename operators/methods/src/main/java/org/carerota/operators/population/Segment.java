package org.carerota.operators.population;

import org.carerota.operators.search.Dice;

/** A stretch of a chromosome, up to but not including {@code to}. */
public record Segment(int from, int to) {

    /** Of one gene or more. */
    public static Segment anyOf(int length, Dice dice) {
        int one = dice.below(length);
        int other = dice.below(length);
        return new Segment(Math.min(one, other), Math.max(one, other) + 1);
    }

    /** Of three genes or more, touching neither end, if the chromosome has room for that. */
    public static Segment insideOf(int length, Dice dice) {
        if (length < 5) {
            return anyOf(length, dice);
        }
        int from = dice.between(1, length - 4);
        return new Segment(from, dice.between(from + 3, length - 1));
    }

    public boolean holds(int position) {
        return from <= position && position < to;
    }

    public void swapEndsIn(int[] genes) {
        swap(genes, from, to - 1);
    }

    public void reverseIn(int[] genes) {
        for (int step = 0; step < (to - from) / 2; step++) {
            swap(genes, from + step, to - 1 - step);
        }
    }

    public void shuffleIn(int[] genes, Dice dice) {
        for (int last = to - 1; last > from; last--) {
            swap(genes, last, dice.between(from, last));
        }
    }

    private static void swap(int[] genes, int one, int other) {
        int gene = genes[one];
        genes[one] = genes[other];
        genes[other] = gene;
    }
}
