package org.carerota.operators.multimodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.carerota.operators.draft.SmallDays.ample;
import static org.carerota.operators.draft.SmallDays.caregiversIn;
import static org.carerota.operators.draft.SmallDays.draft;
import static org.carerota.operators.draft.SmallDays.fixedDay;
import static org.carerota.operators.draft.SmallDays.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.problem.Problem;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.population.Founding;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class HybridOperatorsTest {
    private static final Problem DAY = fixedDay(new int[] {500, 570, 640, 710}, 1, 1.1, 2);

    private final Dice dice = new Dice(1);

    @Test
    void foundersGiveEachJobToWhoeverHasHadItLeast() {
        Draft draft = draft(DAY, 0, 0, 0, 0);

        List<Scored> founders =
                new DiverseFounders(draft, new Founding(1, 1), ample(), dice).around(draft.snapshot(), 3);

        for (int visit : new int[] {0, 1, 2, 3}) {
            assertThat(founders)
                    .map(founder -> founder.plan().caregivers()[visit])
                    .containsOnly(0, 1, 2);
        }
    }

    @Test
    void crossoverTakesOverOneTourAndMovesWhatWasThere() {
        Draft draft = draft(DAY, 0, 0, 2, 1);

        new TourBreeding(draft, dice).takeTour(plan(DAY, 2, 1, 1, 1), 2, 0);

        assertThat(caregiversIn(draft)).containsExactly(2, 0, 0, 1);
    }

    @Test
    void mutationSharesOutATourAtTheLeastCost() {
        Draft draft = draft(DAY, 0, 0, 0, 0);

        new TourBreeding(draft, dice).mutate();

        assertThat(caregiversIn(draft)).containsOnly(1);
    }

    @Test
    void anOffspringReplacesTheMostSimilarOfThoseThatAreWorse() {
        Scored better = new Scored(plan(DAY, 0, 0, 0, 0), 1);
        Scored similar = new Scored(plan(DAY, 0, 0, 1, 1), 6);
        Scored worst = new Scored(plan(DAY, 2, 2, 2, 2), 9);
        Scored child = new Scored(plan(DAY, 0, 0, 0, 1), 5);

        assertThat(Memetic.replace(List.of(better, worst, similar), List.of(child)))
                .containsExactly(better, worst, child);
        assertThat(Memetic.replace(List.of(better), List.of(child))).containsExactly(better);
    }

    @Test
    void subsetsArePairsThenTriplesWithTheBestThenTheBestFew() {
        assertThat(ScatterSearch.subsets(List.of("a", "b", "c", "d")))
                .map(subset -> String.join("", subset))
                .containsExactly("ab", "ac", "bc", "ad", "bd", "cd", "abc", "abd", "acd", "abcd");
    }

    @Test
    void relinkingAPairGoesHalfOfTheWayByTheBestSteps() {
        Draft draft = draft(DAY, 0, 0, 0, 0);
        List<Scored> pair = List.of(new Scored(plan(DAY, 0, 0, 1, 1), 1), new Scored(plan(DAY, 2, 2, 2, 2), 2));

        new PathRelinking(draft, 100, ample(), dice).combine(pair);

        // Taking visit 0 from the dear caregiver saves 850, and then visit 3 saves 790, where visit 1 would save 700.
        assertThat(caregiversIn(draft)).containsExactly(0, 2, 2, 1);
    }

    @Test
    void coolingGoesFromOneShareOfAcceptanceToTheOther() {
        LundyMeesCooling cooling = LundyMeesCooling.accepting(0.05, 0.005, new long[] {1000});

        assertThat(LundyMeesCooling.chance(1000, cooling.temperature(0))).isCloseTo(0.05, within(1e-9));
        assertThat(LundyMeesCooling.chance(1000, cooling.temperature(1))).isCloseTo(0.005, within(1e-9));
        // With beta = 0.01, t / (1 + beta t) takes 100 to 50, and on to 33.3 and 25.
        assertThat(new LundyMeesCooling(100, 25).temperature(1.0 / 3)).isCloseTo(50, within(1e-9));
    }

    @Test
    void aHeuristicIsChosenAsOftenAsItWasAcceptedAndNeverDropped() {
        HeuristicWeights weights = new HeuristicWeights(2, 3, 0.1);
        weights.learn(0, false);
        weights.learn(1, true);
        weights.learn(1, false);

        assertThat(IntStream.range(0, 10_000)
                        .map(draw -> weights.choose(dice))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.5 / 0.6, within(0.02));
    }
}
