package org.carerota.operators.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.carerota.model.plan.Plan;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class ShortReasonsTest {
    private final Sketch week = Sketch.of("agency");

    @Test
    void whenTimeRunsOutTheLessUrgentGetNoFix() {
        week.visit("08:00", 30)
                .visit("08:00", 30)
                .visit("08:00", 30, visit -> visit.priority(2))
                .visit("08:00", 30, visit -> visit.skills(Map.of("hoist", 1)))
                .caregiver();
        Plan plan = week.plan("V0 K0");

        Map<Integer, String> reasons = Reasons.within(week.problem(), plan, (done, all) -> done < 1);

        assertThat(reasons.get(2)).startsWith("Crowded out. K0 could");
        assertThat(reasons.get(1)).startsWith("No room was found for it.").doesNotContain("K0");
        assertThat(reasons.get(3)).isEqualTo("Nobody can serve it: no caregiver has hoist.");
    }

    @Test
    void roomIsFilledOnlyAsFarAsThereIsTime() {
        week.visit("08:00", 30).visit("10:00", 30).caregiver();

        Plan filled = Reasons.withRoomFilled(week.problem(), Plan.empty(week.problem()), (done, all) -> done < 1);

        assertThat(filled.unassigned()).containsExactly(1);
    }
}
