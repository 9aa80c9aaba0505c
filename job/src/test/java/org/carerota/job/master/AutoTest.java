package org.carerota.job.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.carerota.io.Outcome;
import org.carerota.model.plan.Plan;
import org.carerota.operators.search.Strategies;
import org.junit.jupiter.api.Test;

class AutoTest {
    private static final String TUNED = Strategies.tunedFor(Rig.oneVisit());

    private final Rig rig = new Rig(
            Rig.oneVisit(),
            Rig.SETTINGS.with("search.trial_share", 0.01),
            Rig.servedBy(2),
            Rig.timed(600, Course.AUTO),
            1);

    @Test
    void strategiesThatDoNotPayGetAlmostNoTime() {
        play(order -> order.stint().drifts() ? 3 : order.strategy().equals(TUNED) ? 0 : 1);

        Tally tally = rig.master.tally();
        assertThat(tally.gains()).hasSizeGreaterThan(1);
        assertThat(secondsOfChallengers()).isLessThan(0.01 * tally.busySeconds());
        assertThat(rig.master.bestCost()).as("what a duel finds is kept").isEqualTo(600);
    }

    @Test
    void aLostDuelLeavesTheDriftAlone() {
        List<Plan> plans =
                play(order -> order.stint().drifts() ? 3 : order.strategy().equals(TUNED) ? 0 : 1);

        assertThat(plans.subList(1, plans.size())).containsOnly(Rig.servedBy(3));
    }

    @Test
    void aStrategyThatKeepsWinningStaysOnAndMovesThePlan() {
        List<Plan> plans = play(order -> order.strategy().equals(TUNED) ? 3 : 0);

        assertThat(secondsOfChallengers())
                .isGreaterThan(0.2 * rig.master.tally().busySeconds());
        assertThat(plans).contains(Rig.servedBy(0));
    }

    /** Runs to the end, answering each order with a caregiver, and returns the plans that were leased. */
    private List<Plan> play(ToIntFunction<Order> answer) {
        List<Plan> plans = new ArrayList<>();
        while (!rig.master.isOver()) {
            Lease lease = rig.lease();
            plans.add(lease.plan());
            rig.now += lease.orders().stream()
                    .mapToDouble(order -> order.stint().seconds())
                    .sum();
            rig.answer(lease, lease.orders().stream().mapToInt(answer).toArray());
        }
        return plans;
    }

    private double secondsOfChallengers() {
        return rig.master.tally().gains().stream()
                .filter(gain -> !gain.strategy().equals(TUNED))
                .mapToDouble(Outcome.Gain::seconds)
                .sum();
    }
}
