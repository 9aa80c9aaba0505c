package org.carerota.operators.routega;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.draft.SmallDays.ample;
import static org.carerota.operators.draft.SmallDays.caregiver;
import static org.carerota.operators.draft.SmallDays.day;
import static org.carerota.operators.draft.SmallDays.draft;
import static org.carerota.operators.draft.SmallDays.fixedDay;
import static org.carerota.operators.draft.SmallDays.visit;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.draft.Scored;
import org.junit.jupiter.api.Test;

class DayCoderTest {

    @Test
    void aPlanReadsAsRoutesInOrderOfTimeAndAnOverflow() {
        Draft draft = draft(fixedDay(new int[] {500, 570, 640, 710}, 1, 1), 1, Plan.NOBODY, 0, 1);

        assertThat(new DayCoder(draft, 0, ample())
                        .encode(draft.snapshot().plan())
                        .routes())
                .isDeepEqualTo(new int[][] {{2}, {0, 3}, {1}});
    }

    @Test
    void aRouteIsDrivenInTheOrderOfItsGenes() {
        Problem problem = day(
                IntStream.range(0, 3)
                        .mapToObj(client -> visit(client, 480, 900).build())
                        .toList(),
                List.of(caregiver("alone").build()));
        Draft draft = draft(problem, Plan.NOBODY, Plan.NOBODY, Plan.NOBODY);

        assertThat(decode(draft, new int[][] {{2, 0, 1}, {}}).starts()).containsExactly(550, 620, 480);
    }

    @Test
    void whatDoesNotFitItsRouteGoesElsewhereOrOverflows() {
        Draft draft = draft(fixedDay(new int[] {500, 510, 520}, 1, 1), Plan.NOBODY, Plan.NOBODY, Plan.NOBODY);

        assertThat(decode(draft, new int[][] {{}, {2, 1, 0}, {}}).caregivers()).containsExactly(Plan.NOBODY, 0, 1);
    }

    private static Plan decode(Draft draft, int[][] routes) {
        DayCoder coder = new DayCoder(draft, 0, ample());
        Scored parent = draft.snapshot();
        return coder.decode(parent, coder.encode(parent.plan()), Chromosome.of(routes))
                .plan();
    }
}
