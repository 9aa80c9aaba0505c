package org.carerota.operators.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.draft.SmallDays.caregiver;
import static org.carerota.operators.draft.SmallDays.caregiversIn;
import static org.carerota.operators.draft.SmallDays.day;
import static org.carerota.operators.draft.SmallDays.draft;
import static org.carerota.operators.draft.SmallDays.visit;

import java.util.List;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.junit.jupiter.api.Test;

class DraftTest {
    private static final List<Caregiver> THREE = List.of(
            caregiver("a").build(), caregiver("b").build(), caregiver("c").build());

    @Test
    void aGroupIsOneJobAndChangesHandsWhole() {
        Problem problem = day(
                List.of(
                        visit(0, 900, 900).group(0).build(),
                        visit(1, 700, 700).build(),
                        visit(2, 500, 500).group(0).build()),
                THREE);
        Draft draft = draft(problem, 0, 0, 0);

        assertThat(draft.jobs.visits(0)).containsExactly(2, 0);
        assertThat(draft.shift(0, 2)).isTrue();
        assertThat(caregiversIn(draft)).containsExactly(2, 0, 2);
    }

    @Test
    void aDoubleUpChangesOneCaregiverAtATime() {
        Draft draft = draft(day(List.of(visit(0, 500, 600).staff(2).build()), THREE), 0, 1);

        assertThat(draft.shift(0, 1)).isFalse();
        assertThat(draft.shift(0, 2)).isTrue();
        assertThat(caregiversIn(draft)).containsExactlyInAnyOrder(1, 2);
    }

    @Test
    void aStepThatFailsLeavesThePlanAsItWas() {
        // The two visits would fit one tour but for the travel between them.
        Draft draft = draft(SmallDays.fixedDay(new int[] {500, 565}, 1, 1), 0, 1);
        Scored before = draft.snapshot();

        assertThat(draft.shift(0, 1)).isFalse();
        assertThat(draft.takeFrom(1, 1)).isFalse();
        assertThat(draft.snapshot()).isEqualTo(before);
    }
}
