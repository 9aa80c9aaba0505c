package org.carerota.operators.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.draft.SmallDays.ample;

import java.util.stream.LongStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class OnePlusOneTest {
    /** A group of two visits and a single one, all at eight on their own days. K1 costs half of what K0 does. */
    private final Sketch week = Sketch.of("weekly")
            .visit("08:00", 60, visit -> visit.group(0))
            .visit("32:00", 60, visit -> visit.group(0))
            .visit("56:00", 60)
            .caregiver(caregiver -> caregiver.pay(2))
            .caregiver();

    private final Problem problem = week.problem();
    private final Plan dear = week.plan("V0 K0", "V1 K0", "V2 K0");

    @Test
    void givesEveryGroupToTheCheaperCaregiverInItsSteps() {
        Budget budget = ample();

        assertThat(search("1/G", 1000, budget, 1).caregivers()).containsOnly(1);
        assertThat(budget.evaluations()).isEqualTo(1000);
    }

    @Test
    void eachBatchDrawsOneOfTheRates() {
        // At the first rate nothing mutates, and at the second every group does in every step.
        assertThat(LongStream.rangeClosed(1, 20)
                        .mapToObj(seed -> search("0.000000001, 1", 100, ample(), seed))
                        .distinct())
                .containsExactlyInAnyOrder(dear, week.plan("V0 K1", "V1 K1", "V2 K1"));
    }

    @Test
    void oneOverTheNumberOfGroupsIsAHalfForTwo() {
        for (long seed = 1; seed <= 20; seed++) {
            assertThat(search("1/G", 1, ample(), seed)).isEqualTo(search("0.5", 1, ample(), seed));
        }
    }

    private Plan search(String rates, int steps, Budget budget, long seed) {
        return new OnePlusOne(Conf.defaults()
                        .with("one_plus_one.mutation_rates", rates)
                        .with("one_plus_one.steps", steps))
                .improve(problem, dear, budget, new Dice(seed));
    }
}
