package org.carerota.operators.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Stream;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class RelaxationTest {
    private final Relaxation relaxation = new Relaxation(new int[] {1, 1, 1}, new double[3]);

    /** Half of each pair costs 33 in all. Of whole columns, the first pair and the last row are cheapest, at 34. */
    RelaxationTest() {
        add(20, 0, 1);
        add(22, 1, 2);
        add(24, 0, 2);
        add(25, 0);
        add(25, 1);
        add(14, 2);
    }

    @Test
    void pricesApproachTheDualsOfTheLinearProgramme() {
        sharpen();

        assertThat(relaxation.prices()).containsExactly(new double[] {11, 9, 13}, within(0.1));
    }

    @Test
    void roundingFindsTheCheapestWholeColumnsWhenNoFractionsAreCheaper() {
        add(32, 0, 1, 2);

        assertThat(rounded()).containsExactly(new int[] {0, 1, 2});
    }

    @Test
    void roundingLeavesAtMostOneRowOfAnOddCycleInDispute() {
        int[] excess = {-1, -1, -1};

        rounded().flatMapToInt(Arrays::stream).forEach(row -> excess[row]++);

        assertThat(Arrays.stream(excess).map(Math::abs).sum()).isLessThanOrEqualTo(1);
    }

    @Test
    void dearColumnsAreDropped() {
        sharpen();

        relaxation.keepBelow(10);

        // The single rows have reduced costs of 14, 16 and 1.
        assertThat(relaxation.columns().count()).isEqualTo(4);
        assertThat(relaxation.columns().rowsOf(0)).containsExactly(2);
    }

    @Test
    void columnsAreKeptOnce() {
        add(20, 0, 1);

        assertThat(relaxation.columns().count()).isEqualTo(6);
    }

    private void add(double cost, int... rows) {
        relaxation.columns().add(rows, rows.length, cost, 0);
    }

    private Stream<int[]> rounded() {
        sharpen();
        int[] chosen = relaxation.round(Budget.ofWork(100_000), new Dice(1));
        return Arrays.stream(chosen).mapToObj(relaxation.columns()::rowsOf);
    }

    private void sharpen() {
        for (double blur : new double[] {8, 2, 0.5, 0.1}) {
            relaxation.solve(blur, 100, Budget.ofWork(100_000));
        }
    }
}
