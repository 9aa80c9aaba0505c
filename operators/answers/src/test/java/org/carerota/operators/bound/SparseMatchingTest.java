package org.carerota.operators.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.operators.search.Dice;

class SparseMatchingTest {
    @Property(tries = 200, seed = "1")
    void findsTheCheapestOfAllAssignments(@ForAll long seed) {
        Dice dice = new Dice(seed);
        long[][] costs = new long[5][6];
        SparseMatching assignment = new SparseMatching(5, 6);
        for (long[] row : costs) {
            Arrays.setAll(row, column -> dice.between(-5, 12));
            assignment.add(IntStream.range(0, 6).toArray(), row);
        }
        assertThat(IntStream.range(0, 5).map(assignment::columnOf)).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 5).mapToLong(assignment::costOf).sum()).isEqualTo(cheapest(costs, 0, 0));
    }

    private static long cheapest(long[][] costs, int row, int taken) {
        return row == costs.length
                ? 0
                : IntStream.range(0, costs[row].length)
                        .filter(column -> (taken >> column & 1) == 0)
                        .mapToLong(column -> costs[row][column] + cheapest(costs, row + 1, taken | 1 << column))
                        .min()
                        .orElseThrow();
    }
}
