package org.carerota.operators.alns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.SmallDays;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class AlnsOperatorsTest {
    /** K0 makes V0, V1 and V2; K1 makes V3 and V4; K2, who is paid double, makes V5. */
    private static final Sketch DAY = Sketch.of("cost-welfare")
            .visit("08:00", 30)
            .visit("09:00", 30)
            .visit("10:00", 30)
            .visit("14:00", 30)
            .visit("15:00", 30)
            .visit("20:00", 120)
            .caregiver()
            .caregiver()
            .caregiver(caregiver -> caregiver.pay(2));

    private static final String[] ROWS = {"V0 K0", "V1 K0", "V2 K0", "V3 K1", "V4 K1", "V5 K2"};

    @Test
    void randomRemovalTakesJobsAsTheyWereShuffled() {
        assertThat(removed(Removal.RANDOM, 2, 4, 0, 5, 1, 2, 3)).containsExactly(4, 0);
    }

    @Test
    void relatedRemovalTakesTheNearestInTime() {
        assertThat(removed(Removal.RELATED, 2, 3, 0, 5, 1, 2, 4)).containsExactly(3, 4);
        assertThat(removed(Removal.RELATED, 3, 0, 3, 5, 4, 2, 1)).containsExactly(0, 1, 2);
    }

    @Test
    void costRemovalTakesWhatAddsMost() {
        // V5 adds 240, V1 adds nothing to the day that surrounds it, and each of the others adds 60.
        assertThat(removed(Removal.COST, 1, 0, 1, 2, 3, 4, 5)).containsExactly(5);
        assertThat(removed(Removal.COST, 5, 0, 1, 2, 3, 4, 5)).containsExactlyInAnyOrder(0, 2, 3, 4, 5);
    }

    @Test
    void oneRouteRemovalTakesWholeRoutesUntilItHasEnough() {
        assertThat(removed(Removal.ONE_ROUTE, 2, 1, 5, 3, 0, 2, 4)).containsExactly(0, 1, 2);
        assertThat(removed(Removal.ONE_ROUTE, 4, 1, 0, 5, 3, 2, 4)).containsExactly(0, 1, 2, 5);
    }

    @Test
    void twoRouteRemovalTakesTwoWhateverTheCount() {
        assertThat(removed(Removal.TWO_ROUTES, 1, 4, 3, 5, 0, 1, 2)).containsExactly(3, 4, 5);
    }

    @Test
    void basicGreedyServesTheCheaperOfTwoRivalsAndRandomGreedyEither() {
        Sketch rivals =
                Sketch.of("cost-welfare").visit("08:00", 90).visit("08:30", 30).caregiver();

        assertThat(repairs(Repair.BASIC_GREEDY, rivals)).containsExactly(List.of(Plan.NOBODY, 0));
        assertThat(repairs(Repair.RANDOM_GREEDY, rivals))
                .containsExactlyInAnyOrder(List.of(Plan.NOBODY, 0), List.of(0, Plan.NOBODY));
    }

    @Test
    void differentCaregiverInsertionChangesHandsWhereItCan() {
        // K0 suits both clients best, and the second refuses K1.
        Sketch day = Sketch.of("cost-welfare")
                .visit("08:00", 30)
                .visit("09:00", 30)
                .caregiver()
                .caregiver()
                .affinity(0, 0, 5)
                .affinity(1, 1, 0);

        for (Repair repair : Repair.values()) {
            int first = repair.name().startsWith("DIFFERENT") ? 1 : 0;
            assertThat(repairs(repair, day, "V0 K0", "V1 K0")).containsExactly(List.of(first, 0));
        }
    }

    @Test
    void anOperatorThatImprovesIsDrawnMoreOften() {
        Dice dice = new Dice(1);
        Roulette<String> roulette = new Roulette<>(List.of("one", "other"), 2);
        String rewarded = roulette.draw(dice);
        roulette.rewardLast();

        assertThat(Stream.generate(() -> roulette.draw(dice)).limit(4000).filter(rewarded::equals))
                .hasSizeBetween(2900, 3100); // Its weight is 3 of 4.
    }

    private static int[] removed(Removal removal, int count, int... shuffled) {
        Ruin ruin = ruin(DAY, 1, ROWS);
        removal.remove(ruin, shuffled, count);
        assertThat(ruin.draft.snapshot().plan().unassigned().toArray()).containsExactlyInAnyOrder(ruin.jobs());
        return ruin.jobs();
    }

    /** Who may serve the two visits once both are taken out and put back. */
    private static Set<List<Integer>> repairs(Repair repair, Sketch sketch, String... rows) {
        Set<List<Integer>> outcomes = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            Ruin ruin = ruin(sketch, seed, rows);
            ruin.take(0);
            ruin.take(1);
            repair.repair(ruin);
            outcomes.add(List.of(ruin.draft.crew(0)[0], ruin.draft.crew(1)[0]));
        }
        return outcomes;
    }

    private static Ruin ruin(Sketch sketch, long seed, String... rows) {
        Budget budget = SmallDays.ample();
        Dice dice = new Dice(seed);
        return new Ruin(new Draft(sketch.problem(), sketch.plan(rows), budget, dice), budget, dice);
    }
}
