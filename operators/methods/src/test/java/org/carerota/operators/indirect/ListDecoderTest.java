package org.carerota.operators.indirect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.draft.SmallDays.ample;
import static org.carerota.operators.draft.SmallDays.caregiver;
import static org.carerota.operators.draft.SmallDays.day;
import static org.carerota.operators.draft.SmallDays.draft;
import static org.carerota.operators.draft.SmallDays.fixedDay;
import static org.carerota.operators.draft.SmallDays.visit;

import java.util.List;
import java.util.Map;
import org.carerota.model.problem.Problem;
import org.carerota.operators.draft.Draft;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class ListDecoderTest {
    /** Visits 1 and 2 overlap. By their pay, the caregivers rank 1, 2, 0. */
    private static final Problem DAY = fixedDay(new int[] {500, 570, 600}, 3, 1, 1.1);

    @Test
    void aListHoldsOnlyThoseWhoMayServeCheapestFirst() {
        Map<String, Integer> hoist = Map.of("hoist", 1);
        Problem problem = day(
                List.of(visit(0, 500, 500).skills(hoist).build()),
                List.of(
                        caregiver("dear").skills(hoist).pay(2).build(),
                        caregiver("untrained").build(),
                        caregiver("off").skills(hoist).shifts(List.of()).build(),
                        caregiver("cheap").skills(hoist).build()));

        SuitabilityLists lists = new SuitabilityLists(draft(problem, 0), ample());

        assertThat(lists.from(0, 0)).containsExactly(3, 0);
        // 60 minutes at 10, and two steps of affinity at 10.
        assertThat(problem.objective().cost(lists.penalty(0, 0))).isEqualTo(620);
    }

    @Test
    void aClashGoesToTheNextInTheList() {
        ListDecoder decoder = decoder(0, 0, 2);

        Individual child = decoder.decode(decoder.encode(decoder.draft().snapshot()), new int[] {0, 0, 0});

        assertThat(child.scored().plan().caregivers()).containsExactly(1, 1, 2);
        assertThat(child.genes()).containsExactly(0, 0, 1);
    }

    @Test
    void theGreedyCrossoverSeesWhatFlatCostsDoNot() {
        // The second caregiver is dearer, but client 0 has met her already.
        Problem problem = day(
                List.of(
                        visit(0, 500, 500).build(),
                        visit(1, 560, 560).client(0).place(0).build()),
                List.of(caregiver("cheap").build(), caregiver("known").pay(1.1).build()));
        Draft draft = draft(problem, 1, 0);
        ListDecoder decoder = new ListDecoder(draft, new SuitabilityLists(draft, ample()), ample());
        Individual mother = decoder.encode(decoder.draft().snapshot());
        Individual father = decoder.decode(mother, new int[] {1, 1});
        Dice dice = new Dice(1);

        assertThat(Crossover.GREEDY.cross(mother.genes(), father.genes(), decoder.greedyJudge(mother, father), dice))
                .containsExactly(new int[] {1, 1}, new int[] {1, 0});
        assertThat(Crossover.FLAT_COSTS.cross(mother.genes(), father.genes(), decoder.lists()::penalty, dice))
                .containsExactly(new int[] {1, 0}, new int[] {1, 1});
    }

    private static ListDecoder decoder(int... caregivers) {
        Draft draft = draft(DAY, caregivers);
        return new ListDecoder(draft, new SuitabilityLists(draft, ample()), ample());
    }
}
