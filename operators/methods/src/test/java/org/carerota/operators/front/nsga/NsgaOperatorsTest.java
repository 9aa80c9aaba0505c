package org.carerota.operators.front.nsga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Horizon;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.SmallDays;
import org.carerota.operators.front.Candidate;
import org.carerota.operators.front.Point;
import org.carerota.operators.population.Segment;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class NsgaOperatorsTest {
    /** Genes 0 to 3 are the visits; 4 and 5 close Monday's routes, and 6 and 7 Tuesday's. */
    private static final Sketch DAYS = Sketch.of("cost-welfare")
            .over(Horizon.ofWeekdays(2))
            .visit("08:00", 30, visit -> visit.starts(Sketch.window("08:00", "12:00")))
            .visit("09:00", 30, visit -> visit.starts(Sketch.window("08:30", "12:00")))
            .visit("10:00", 30)
            .visit("1 08:00", 30)
            .caregiver()
            .caregiver()
            .affinity(3, 1, 0);

    private final Plan plan = DAYS.plan("V0 K0", "V1 K0 09:00", "V2 K1", "V3 K0");
    private final Draft draft = new Draft(DAYS.problem(), plan, SmallDays.ample(), new Dice(1));
    private final RouteString coding = new RouteString(draft);

    @Test
    void partiallyMappedCrossoverTakesTheSegmentAndMapsWhatItDisplaces() {
        // 3 is displaced to where 0 was, 4 to where 7 was, and 5 stays.
        assertThat(Permutations.partiallyMapped(
                        new int[] {0, 1, 2, 3, 4, 5, 6, 7}, new int[] {2, 6, 4, 0, 7, 5, 1, 3}, new Segment(3, 6)))
                .containsExactly(3, 1, 2, 0, 7, 5, 6, 4);
    }

    @Test
    void aPlanIsItsRoutesDayByDay() {
        assertThat(coding.encode(plan)).containsExactly(0, 1, 4, 2, 5, 3, 6, 7);
    }

    @Test
    void decodingFollowsTheGenesWhereTheRulesAllow() {
        coding.decode(draft, coding.encode(plan), new int[] {2, 4, 1, 0, 5, 6, 3, 7});

        // V3 stays with K0, since its client refuses K1.
        assertThat(coding.encode(draft.snapshot().plan())).containsExactly(2, 4, 1, 0, 5, 3, 6, 7);
    }

    @Test
    void mutationSwapsWithinADay() {
        Dice dice = new Dice(1);
        int[] genes = coding.encode(plan);
        IntStream.range(0, 50).forEach(i -> coding.mutate(genes, dice));

        assertThat(genes).isNotEqualTo(coding.encode(plan));
        assertThat(Arrays.copyOf(genes, 5)).containsExactlyInAnyOrder(0, 1, 2, 4, 5);
    }

    @Test
    void sortingGoesByRankAndThenByRoom() {
        List<Ranked> sorted = Ranked.sort(Stream.of(at(6, 6), at(1, 8), at(0, 10), at(7, 7), at(5, 4), at(10, 0)));

        assertThat(sorted)
                .containsExactly(
                        new Ranked(at(0, 10), 0, Double.POSITIVE_INFINITY),
                        new Ranked(at(10, 0), 0, Double.POSITIVE_INFINITY),
                        new Ranked(at(5, 4), 0, 0.9 + 0.8),
                        new Ranked(at(1, 8), 0, 0.5 + 0.6),
                        new Ranked(at(6, 6), 1, Double.POSITIVE_INFINITY),
                        new Ranked(at(7, 7), 2, Double.POSITIVE_INFINITY));
    }

    private Candidate at(long cost, long welfare) {
        return new Candidate(plan, new Point(0, cost, welfare));
    }
}
