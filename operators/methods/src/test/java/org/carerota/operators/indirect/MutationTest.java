package org.carerota.operators.indirect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class MutationTest {

    @Test
    void swapExchangesTwoGenes() {
        assertThat(mutants(Mutation.SWAP, 5)).containsOnly("1234", "2134", "3214", "4231", "1324", "1432", "1243");
    }

    @Test
    void inversionReversesASegment() {
        assertThat(mutants(Mutation.INVERSION, 5)).containsOnly("1234", "2134", "3214", "4321", "1324", "1432", "1243");
    }

    @Test
    void scrambleReachesEveryOrderOfTheSameGenes() {
        assertThat(mutants(Mutation.SCRAMBLE, 5)).hasSize(24).allMatch(genes -> genes.matches("(?!.*(.).*\\1)[1-4]+"));
    }

    @Test
    void flipGivesOneVisitAnyOtherCaregiverOfItsList() {
        assertThat(mutants(Mutation.FLIP, 5))
                .hasSize(4 * 4)
                .doesNotContain("1234")
                .allMatch(genes -> genes.matches("[0-4]234|1[0-4]34|12[0-4]4|123[0-4]"));
    }

    @Test
    void zeroFlipGivesOneVisitItsMostSuitableCaregiver() {
        assertThat(mutants(Mutation.ZERO_FLIP, 5)).containsOnly("0234", "1034", "1204", "1230");
    }

    @Test
    void aGeneStaysInsideItsList() {
        assertThat(mutants(Mutation.SWAP, 2)).allMatch(genes -> genes.matches("[01]+"));
    }

    private static Set<String> mutants(Mutation mutation, int listLength) {
        return IntStream.range(0, 3000)
                .mapToObj(seed -> mutation.mutate(new int[] {1, 2, 3, 4}, position -> listLength, new Dice(seed)))
                .map(genes -> Arrays.toString(genes).replaceAll("\\D", ""))
                .collect(Collectors.toSet());
    }
}
