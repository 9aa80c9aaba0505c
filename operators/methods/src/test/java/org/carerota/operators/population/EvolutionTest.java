package org.carerota.operators.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class EvolutionTest {
    private static final Comparator<Integer> LOWEST = Comparator.naturalOrder();

    @Test
    void breedsUntilTheBudgetIsSpent() {
        Evolution<Integer> countdown = new Evolution<>(
                (population, dice) -> List.of(population),
                parents -> List.of(parents.get(0) - 1),
                new Elitism<>(LOWEST, 2, 0.5));

        assertThat(countdown.run(List.of(100), Budget.ofWork(30), new Dice(1))).containsExactly(70, 71);
    }

    @Test
    void foundingStopsAtItsShareOfTheBudget() {
        Budget budget = Budget.ofWork(100);
        Supplier<Integer> dear = () -> {
            budget.count(10);
            return 1;
        };

        assertThat(Evolution.found(0, dear, 50, budget, 0.3)).containsExactly(0, 1, 1, 1);
    }

    @Test
    void aTournamentChoosesTheBetterOfTwoThreeTimesInFour() {
        assertThat(shareOfBest(Selections.tournament(LOWEST, size -> 5000), List.of(1, 2)))
                .isCloseTo(0.75, within(0.02));
    }

    @Test
    void theRouletteChoosesInInverseProportionToTheScore() {
        assertThat(shareOfBest(Selections.roulette(score -> score, size -> 5000), List.of(1, 4)))
                .isCloseTo(0.8, within(0.02));
    }

    @Test
    void aTenthSurvivesAndNineTwentiethsOfPairsFillTheRest() {
        Elitism<Integer> elitism = new Elitism<>(LOWEST, 20, 0.1);
        List<Integer> population = IntStream.range(0, 20).boxed().toList();

        assertThat(elitism.pairs()).isEqualTo(9);
        assertThat(elitism.survivors(population, Collections.nCopies(18, 99)))
                .hasSize(20)
                .startsWith(0, 1, 99);
    }

    private static double shareOfBest(Evolution.Selection<Integer> selection, List<Integer> population) {
        return selection.matings(population, new Dice(1)).stream()
                .flatMap(List::stream)
                .mapToInt(parent -> parent == 1 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
