package org.carerota.operators.multimodal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.draft.SmallDays.ample;
import static org.carerota.operators.draft.SmallDays.caregiver;
import static org.carerota.operators.draft.SmallDays.caregiversIn;
import static org.carerota.operators.draft.SmallDays.day;
import static org.carerota.operators.draft.SmallDays.draft;
import static org.carerota.operators.draft.SmallDays.fixedDay;
import static org.carerota.operators.draft.SmallDays.visit;

import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class NeighbourhoodsTest {
    private final Dice dice = new Dice(1);

    @Test
    void aShiftPutsAJobAtItsBestPositionInAnotherTour() {
        Problem problem = day(
                List.of(
                        visit(0, 500, 500).build(),
                        visit(1, 480, 900).build(),
                        visit(2, 640, 640).build()),
                List.of(caregiver("busy").build(), caregiver("dear").pay(2).build()));
        Draft draft = draft(problem, 0, 1, 0);

        assertThat(new ShiftJob(draft, dice).make(0)).isTrue();
        assertThat(draft.snapshot().plan().starts()).containsExactly(500, 570, 640);
        assertThat(caregiversIn(draft)).containsOnly(0);
    }

    @Test
    void aRepositionKeepsTheJobInItsTour() {
        Problem problem = day(
                List.of(
                        visit(0, 600, 600).build(),
                        visit(1, 480, 900).build(),
                        visit(2, 740, 740).build()),
                List.of(caregiver("alone").build()));
        Draft draft = draft(problem, 0, 0, 0);

        assertThat(new RepositionJob(draft, dice).make(0)).isTrue();
        assertThat(draft.snapshot().plan().starts()).containsExactly(600, 670, 740);
    }

    @Test
    void aSwapGivesTheLongerTourToTheCheaperCaregiver() {
        Draft draft = draft(fixedDay(new int[] {500, 570, 530}, 2, 1), 0, 0, 1);

        assertThat(new SwapTours(draft, dice).improve(4, ample())).isTrue();
        assertThat(caregiversIn(draft)).containsExactly(1, 1, 0);
    }

    @Test
    void aDescentEndsWhereNoMoveImproves() {
        Problem problem = RandomProblems.fixedWeek(1, 20, 8);
        Draft draft = new Draft(problem, Plan.empty(problem), ample(), dice);

        new Descent(draft, ample(), dice).variable(Long.MAX_VALUE);

        assertThat(draft.snapshot().plan().unassigned()).isEmpty();
        assertThat(Neighbourhood.all(draft, dice)).noneMatch(moves -> moves.improve(Long.MAX_VALUE, ample()));
    }

    @Test
    void theCyclicSearchGoesThroughEveryNeighbourhood() {
        Draft draft = draft(fixedDay(new int[] {500, 570, 530}, 2, 1), 0, 0, Plan.NOBODY);

        new Descent(draft, ample(), dice).cyclic(100);

        assertThat(caregiversIn(draft)).containsExactly(1, 1, 0);
    }
}
