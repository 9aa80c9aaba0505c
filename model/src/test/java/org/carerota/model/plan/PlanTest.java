package org.carerota.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class PlanTest {
    private final Sketch week = Sketch.of("agency")
            .visit("08:00", 30, visit -> visit.staff(2))
            .visit("09:00", 30, visit -> visit.starts(window("09:00", "10:00")))
            .visit("11:00", 30)
            .caregiver()
            .caregiver()
            .caregiver();

    @Test
    void aDoubleUpHasTwoSeats() {
        Plan plan = Plan.empty(week.problem());
        assertThat(plan.firstSeat()).containsExactly(0, 2, 3, 4);
        assertThat(plan.unassigned()).containsExactly(0, 1, 2);
    }

    @Test
    void theStartOfAVisitLeftOutMakesNoDifference() {
        Plan plan = week.plan("V2 K0");
        Plan other = plan.copy();
        other.starts()[1]++;
        assertThat(other).isEqualTo(plan).hasSameHashCodeAs(plan);
        assertThat(Change.between(plan, other).visits()).isEmpty();
        other.starts()[2]++;
        assertThat(other).isNotEqualTo(plan);
    }

    @Test
    void aChangeHoldsOnlyWhatDiffers() {
        Plan before = week.plan("V0 K0", "V0 K1", "V1 K0", "V2 K0");
        Change change = Change.between(before, week.plan("V0 K0", "V0 K2", "V1 K0 09:15", "V2 K0"));
        assertThat(change.visits()).containsExactly(0, 1);
        assertThat(change.caregivers()).containsExactly(0, 2, 0);
        assertThat(change.starts()).containsExactly(at("08:00"), at("09:15"));
    }

    @Property(tries = 100, seed = "1")
    void aChangeTurnsOnePlanIntoTheOtherAndSparesTheFirst(@ForAll long seed) {
        Problem problem = RandomProblems.draw(seed);
        Plan before = RandomProblems.anyPlan(problem, 1);
        Plan after = RandomProblems.anyPlan(problem, 2);
        assertThat(Change.between(before, after).applyTo(before)).isEqualTo(after);
        assertThat(before).isEqualTo(RandomProblems.anyPlan(problem, 1));
        assertThat(Rota.of(problem, after).toPlan(problem)).isEqualTo(after);
    }

    @Test
    void theNearestPlanLeavesOutHalfACrewAndLetsSpareCaregiversGo() {
        Plan plan = week.plan("V0 K0", "V1 K2 09:30", "V1 K1 09:20");
        assertThat(plan.unassigned()).containsExactly(0, 2);
        assertThat(plan.crew(1)).containsExactly(1);
        assertThat(plan.starts()[1]).isEqualTo(at("09:20"));
    }

    @Test
    void aRowWithoutAStartTakesOnlyAFixedOne() {
        assertThat(Rota.Stop.of(week.problem(), 2, 0, Rota.UNTIMED).end()).isEqualTo(at("11:30"));
        assertThat(Rota.Stop.of(week.problem(), 1, 0, Rota.UNTIMED).start()).isEqualTo(Rota.UNTIMED);
    }
}
