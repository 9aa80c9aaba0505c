package org.carerota.operators.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;

class LoyaltyTest {
    private static final Loyalty LOYALTY = new Loyalty(2);

    @Test
    void earlyOnAPairCountsForMoreWithTheRootOfItsMeetings() {
        assertThat(LOYALTY.at(0).applyAsDouble(0)).isZero();
        assertThat(LOYALTY.at(0).applyAsDouble(1)).isEqualTo(3);
        assertThat(LOYALTY.at(0.5).applyAsDouble(9)).isEqualTo(7);
    }

    @Test
    void itFadesToOneFaceForAnyNumberOfMeetings() {
        assertThat(LOYALTY.at(0.8).applyAsDouble(9)).isCloseTo(4, within(1e-9));
        assertThat(LOYALTY.at(1).applyAsDouble(9)).isEqualTo(1);
    }

    @Test
    void aRunEndsOnTheTruePrice() {
        Problem problem = RandomProblems.agencyWeek(1, 10);
        Plan plan = Start.from(problem, Optional.empty(), Budget.ofWork(10_000), new Dice(1));
        long truth = State.of(problem, plan).score();

        assertThat(State.of(problem, plan, LOYALTY.at(0)).score()).isGreaterThan(truth);
        assertThat(State.of(problem, plan, LOYALTY.at(1)).score()).isEqualTo(truth);
    }
}
