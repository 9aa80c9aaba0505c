package org.carerota.operators.routega;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.settings.Settings;
import org.carerota.operators.population.Segment;
import org.carerota.operators.routega.Structure.Search;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class RouteOperatorsTest {
    /** The paper's example: three routes, and two jobs in the overflow. */
    private static final Chromosome EXAMPLE =
            new Chromosome("AICEDKGLBJFHMN".chars().toArray(), new int[] {5, 3, 4, 2});

    /** The office, and then the jobs in the order of the alphabet, lie on a line. */
    private static final RouteMoves.Legs LINE = (route, from, to) -> Math.abs(to - from);

    @Test
    void theSecondPartCutsTheFirstIntoRoutes() {
        assertThat(spell(EXAMPLE)).isEqualTo("AICED KGL BJFH MN");
    }

    @Test
    void crossoverKeepsASegmentAndFollowsTheMateElsewhere() {
        Chromosome mate = new Chromosome("ABCDEFGHIJKLMN".chars().toArray(), new int[] {4, 4, 4, 2});

        assertThat(spell(EXAMPLE.cross(mate, new Segment(5, 8)))).isEqualTo("ABCDE KGL FHIJ MN");
    }

    @Test
    void mutationAltersEitherPartAndLosesNoJob() {
        List<Chromosome> mutants = IntStream.range(0, 50)
                .mapToObj(seed -> EXAMPLE.mutate(new Dice(seed)))
                .toList();

        assertThat(mutants)
                .allSatisfy(mutant ->
                        assertThat(Chromosome.of(mutant.routes()).jobs()).containsExactlyInAnyOrder(EXAMPLE.jobs()))
                .anyMatch(mutant -> !Arrays.equals(mutant.lengths(), EXAMPLE.lengths()))
                .anyMatch(mutant -> Arrays.equals(mutant.lengths(), EXAMPLE.lengths())
                        && !Arrays.equals(mutant.jobs(), EXAMPLE.jobs()));
    }

    @Test
    void optReversesWithinARouteAndExchangesTailsBetweenTwo() {
        assertThat(spell(RouteMoves.twoOpt(EXAMPLE, new Segment(1, 4)))).isEqualTo("AECID KGL BJFH MN");
        assertThat(spell(RouteMoves.twoOpt(EXAMPLE, new Segment(2, 11)))).isEqualTo("AIFH KGL BJCED MN");
    }

    @Test
    void eknSwapsWithTheNearestJobsOfOtherRoutes() {
        assertThat(RouteMoves.nearestSwaps(EXAMPLE, 0, 2, LINE))
                .map(RouteOperatorsTest::spell)
                .containsExactly("BICED KGL AJFH MN", "FICED KGL BJAH MN");
    }

    @Test
    void innGoesFromTheOfficeAlwaysToTheNearestJob() {
        assertThat(spell(RouteMoves.nearestNeighbour(EXAMPLE, 0, LINE))).isEqualTo("ACDEI KGL BJFH MN");
    }

    @Test
    void theSixteenStructuresAreAllOrdersOfUpToThreeSearches() {
        List<List<Search>> structures = IntStream.rangeClosed(1, 16)
                .mapToObj(number -> Structure.chosenIn(new Settings(Map.of("key", "S" + number)), "key"))
                .toList();

        assertThat(structures)
                .doesNotHaveDuplicates()
                .allSatisfy(order -> assertThat(order).doesNotHaveDuplicates());
        assertThat(structures.get(0)).isEmpty();
        assertThat(structures.get(10)).containsExactly(Search.OPT, Search.EKN, Search.INN);
    }

    @Test
    void aRateSinksWithSuccessAndClimbsWithFailureInsideItsRange() {
        AdaptiveRate rate = new AdaptiveRate(10, 20);
        IntStream.range(0, 30).forEach(generation -> rate.adapt(true));
        assertThat(rate.value()).isEqualTo(10);
        rate.adapt(false);
        assertThat(rate.value()).isEqualTo(11);
        IntStream.range(0, 30).forEach(generation -> rate.adapt(false));
        assertThat(rate.value()).isEqualTo(20);
    }

    private static String spell(Chromosome chromosome) {
        return Arrays.stream(chromosome.routes())
                .map(route -> new String(route, 0, route.length))
                .collect(Collectors.joining(" "));
    }
}
