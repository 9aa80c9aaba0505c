package org.carerota.job.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.master.Rig.offspring;
import static org.carerota.job.master.Rig.servedBy;
import static org.carerota.job.master.Rig.timed;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.carerota.io.Outcome;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.junit.jupiter.api.Test;

class SelectionTest {
    @Test
    void theFittestOfRacingOffspringWins() {
        Rig rig = Rig.onOneVisit(timed(60, "anneal"), 3);

        rig.answer(rig.lease(), 1, 0, 3);

        assertThat(rig.lease().plan()).isEqualTo(servedBy(0));
        assertThat(rig.master.bestCost()).isEqualTo(600);
    }

    @Test
    void anAnnealerDriftsUphillWhileTheBestPlanIsKept() {
        Rig rig = Rig.onOneVisit(timed(60, "anneal"), 1);

        rig.answer(rig.lease(), 1);
        rig.answer(rig.lease(), 3);

        assertThat(rig.lease().plan()).isEqualTo(servedBy(3));
        assertThat(rig.master.best()).isEqualTo(servedBy(1));
        assertThat(rig.master.tally().gains()).extracting(Outcome.Gain::gained).containsExactly(600.0);
        assertThat(rig.master.tally().progress())
                .extracting(Outcome.Point::cost)
                .containsExactly(1800.0, 1200.0);
    }

    @Test
    void otherStrategiesDoNotDrift() {
        Rig rig = Rig.onOneVisit(timed(60, "vns"), 1);

        rig.answer(rig.lease(), 3);

        assertThat(rig.lease().plan()).isEqualTo(servedBy(2));
    }

    @Test
    void anOffspringThatBreaksARuleGivesWayToTheNextFittest() {
        Rig rig = Rig.onOneVisit(timed(60, "anneal"), 2);

        rig.answer(rig.lease(), 4, 1);

        assertThat(rig.master.best()).isEqualTo(servedBy(1));
        assertThat(rig.master.tally().dropped()).isEqualTo(1);
    }

    @Test
    void aValidPlanIsKeptOverACheaperOneThatBreaksAPricedLimit() {
        Problem free = Rig.oneVisit();
        Caregiver overworked =
                free.caregiver(0).edit().hours(new Hours(0, 59, 0, 600, 600)).build();
        Problem problem = Problem.of(
                Settings.ofProfile("weekly").with("weight.broken_minutes", 1),
                free.horizon(),
                free.visits(),
                List.of(overworked, free.caregiver(1)),
                free.clients(),
                free.places(),
                free.travel(),
                free.affinity());
        Rig rig = new Rig(problem, Rig.SETTINGS, servedBy(1), timed(60, "fixed"), 1);

        rig.answer(rig.lease(), 0);

        assertThat(rig.lease().plan()).isEqualTo(servedBy(0));
        assertThat(rig.master.best()).isEqualTo(servedBy(1));
    }

    @Test
    void lateAndRepeatedOffspringAreIgnoredAndMissingOnesHaveFailed() {
        Rig rig = Rig.onOneVisit(timed(60, "anneal"), 2);
        Lease lease = rig.lease();

        rig.master.offer(offspring(lease.orders().get(0), 1));
        rig.master.offer(offspring(lease.orders().get(0), 0));
        rig.master.release(lease);
        rig.master.offer(offspring(lease.orders().get(1), 0));
        rig.master.release(lease);

        assertThat(rig.master.best()).isEqualTo(servedBy(1));
        assertThat(rig.master.tally()).extracting(Tally::batches, Tally::failed).containsExactly(1L, 1L);
    }

    @Test
    void stoppingKeepsWhatHasArrivedAndBlamesNobody() {
        Rig rig = Rig.onOneVisit(timed(60, "anneal"), 2);
        rig.master.offer(offspring(rig.lease().orders().get(1), 0));

        rig.master.stop();

        assertThat(rig.master.bestCost()).isEqualTo(600);
        assertThat(rig.master.tally().failed()).isZero();
        assertThat(rig.master.awaitLease()).isEmpty();
    }

    @Test
    void thePublishedAlgorithmSelectsAfterLambdaOffspringWhateverTheSlots() {
        Course course = new Course(List.of("one-plus-one"), 1, OptionalInt.of(2), OptionalLong.empty(), 60, 0);
        Rig rig = Rig.onOneVisit(course, 5);
        List<Lease> leases = rig.leaseAll();
        assertThat(leases).hasSize(5);

        rig.answer(leases.get(3), 1);
        assertThat(rig.lease().plan()).as("one offspring is no selection").isEqualTo(servedBy(2));
        rig.answer(leases.get(0), 3);
        assertThat(rig.lease().plan()).isEqualTo(servedBy(1));
        rig.answer(leases.get(1), 3);
        rig.answer(leases.get(2), 3);
        assertThat(rig.lease().plan()).as("it does not drift").isEqualTo(servedBy(1));
    }
}
