package org.carerota.operators.indirect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CrossoverTest {
    private static final int[] ZEROS = new int[10];
    private static final int[] ONES = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    private static final Crossover.Judge LOWER_GENE = (position, gene) -> gene;

    @ParameterizedTest
    @EnumSource
    void theChildrenShareOutTheParentsGenes(Crossover crossover) {
        List<int[]> children = crossover.cross(ZEROS, ONES, LOWER_GENE, new Dice(1));

        assertThat(IntStream.range(0, 10).map(at -> children.get(0)[at] + children.get(1)[at]))
                .containsOnly(1);
    }

    @Test
    void onePointExchangesATail() {
        assertThat(firstChildren(Crossover.ONE_POINT))
                .allMatch(child -> child.matches("0+1+"))
                .hasSize(9);
    }

    @Test
    void twoPointsExchangeOneSegment() {
        assertThat(firstChildren(Crossover.TWO_POINT))
                .allMatch(child -> child.matches("0*1+0*"))
                .contains("0001100000");
    }

    @Test
    void uniformExchangesAnyNumberOfGenes() {
        assertThat(firstChildren(Crossover.UNIFORM).stream().map(CrossoverTest::ones))
                .contains(2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void halfUniformExchangesExactlyHalfOfWhatDiffers() {
        assertThat(firstChildren(Crossover.HALF_UNIFORM))
                .hasSizeGreaterThan(100)
                .allMatch(child -> ones(child) == 5);
    }

    @Test
    void flatCostsGiveTheFirstChildTheBetterOfEachPair() {
        assertThat(Crossover.FLAT_COSTS.cross(new int[] {0, 3, 1}, new int[] {2, 1, 1}, LOWER_GENE, new Dice(1)))
                .containsExactly(new int[] {0, 1, 1}, new int[] {2, 3, 1});
    }

    @Test
    void greedyJudgesEachGeneAfterThoseAlreadyTaken() {
        Set<Integer> busy = new HashSet<>();
        Crossover.Judge nobodyTwice = new Crossover.Judge() {
            @Override
            public long price(int position, int gene) {
                return busy.contains(gene) ? 100 : gene;
            }

            @Override
            public void take(int position, int gene) {
                busy.add(gene);
            }
        };

        assertThat(Crossover.GREEDY.cross(new int[] {0, 0, 1}, new int[] {1, 1, 2}, nobodyTwice, new Dice(1)))
                .containsExactly(new int[] {0, 1, 2}, new int[] {1, 0, 1});
    }

    @ParameterizedTest
    @EnumSource(names = {"PARTIALLY_MATCHED_GREEDY", "PARTIALLY_MATCHED_FLAT_COSTS"})
    void partiallyMatchedExchangesAnInnerSegmentAndJudgesTheRest(Crossover crossover) {
        assertThat(firstChildren(crossover)).allMatch(child -> child.matches("0+1{3,}0+"));
        assertThat(crossover.cross(ONES, ZEROS, LOWER_GENE, new Dice(1)).get(0)).containsOnly(0);
    }

    private static Set<String> firstChildren(Crossover crossover) {
        return IntStream.range(0, 500)
                .mapToObj(seed ->
                        crossover.cross(ZEROS, ONES, LOWER_GENE, new Dice(seed)).get(0))
                .map(child -> Arrays.toString(child).replaceAll("\\D", ""))
                .collect(Collectors.toSet());
    }

    private static int ones(String child) {
        return child.replace("0", "").length();
    }
}
