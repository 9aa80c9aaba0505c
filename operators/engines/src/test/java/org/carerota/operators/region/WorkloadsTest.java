package org.carerota.operators.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.region.Weeks.caregiver;
import static org.carerota.operators.region.Weeks.visit;

import java.util.ArrayList;
import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.junit.jupiter.api.Test;

class WorkloadsTest {
    private static final Problem PROBLEM = Weeks.of(
            List.of(visit("early", 0, 8, 8), visit("late", 0, 12, 12), visit("tue", 1, 8, 8), visit("wed", 2, 8, 8)),
            caregiver("a", 7, 20),
            caregiver("b", 7, 20));

    private final Workloads workloads = new Workloads(new RegionTables(PROBLEM));

    @Test
    void eachShiftWeighsOneMoreThanItsVisits() {
        workloads.follow(Weeks.plan(PROBLEM, 0, 0, 1, Plan.NOBODY));

        assertThat(workloads.load(0, 0b001)).isEqualTo(3);
        assertThat(workloads.load(1, 0b111)).isEqualTo(4);
        assertThat(workloads.total()).isEqualTo(9);
        assertThat(workloads.unassigned()).containsExactly(3);
    }

    @Test
    void itFollowsVisitsThatChangeHands() {
        workloads.follow(Weeks.plan(PROBLEM, 0, 0, 0, Plan.NOBODY));
        workloads.follow(Weeks.plan(PROBLEM, 0, 1, Plan.NOBODY, 1));

        assertThat(visitsOf(0)).containsExactly(0);
        assertThat(visitsOf(1)).containsExactlyInAnyOrder(1, 3);
        assertThat(workloads.load(0, 0b111)).isEqualTo(4);
        assertThat(workloads.unassigned()).containsExactly(2);
    }

    private List<Integer> visitsOf(int caregiver) {
        List<Integer> visits = new ArrayList<>();
        workloads.forEachVisit(caregiver, visits::add);
        return visits;
    }
}
