package org.carerota.operators.front.nsga;

import java.util.stream.IntStream;
import org.carerota.operators.population.Segment;

/** The genetic operators on permutations of the numbers from 0. */
final class Permutations {
    private Permutations() {}

    /** Partially mapped crossover: the donor's genes in the segment, and elsewhere the base's where they are free. */
    static int[] partiallyMapped(int[] base, int[] donor, Segment segment) {
        int[] child = base.clone();
        int[] positions = new int[child.length];
        IntStream.range(0, child.length).forEach(position -> positions[child[position]] = position);
        for (int position = segment.from(); position < segment.to(); position++) {
            int other = positions[donor[position]];
            positions[child[position]] = other;
            positions[donor[position]] = position;
            child[other] = child[position];
            child[position] = donor[position];
        }
        return child;
    }
}
