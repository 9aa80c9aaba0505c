package org.carerota.operators.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.draft.SmallDays.caregiver;
import static org.carerota.operators.draft.SmallDays.day;
import static org.carerota.operators.draft.SmallDays.visit;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Place;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class ClustersTest {

    @Test
    void theQuadtreeGivesUpOneCornerOfTownAfterTheOther() {
        // Visits 0, 4, 8... are in the north-east, and the others follow clockwise.
        int[] north = {1, -1, -1, 1};
        int[] east = {1, 1, -1, -1};
        IntFunction<Place> placeOf =
                visit -> new Place("", north[visit % 4] * (1 + visit / 100.0), east[visit % 4] * 1.0);

        List<Integer> order = Quadtree.leafOrder(IntStream.range(0, 40).toArray(), placeOf, new Dice(1));

        assertThat(order).hasSize(40).doesNotHaveDuplicates();
        assertThat(order.stream().map(visit -> visit % 4).toList()).isSorted();
    }

    @Test
    void theQuadtreeTakesPlacesWithoutCoordinates() {
        assertThat(Quadtree.leafOrder(IntStream.range(0, 50_000).toArray(), visit -> Place.named(""), new Dice(1)))
                .hasSize(50_000);
    }

    @Test
    void theNurseIsKeptForTheVisitThatNeedsHer() {
        Problem problem = day(
                List.of(
                        visit(0, 540, 540).build(),
                        visit(1, 540, 540).skills(Map.of("nursing", 2)).build()),
                List.of(
                        caregiver("nurse").skills(Map.of("nursing", 2)).build(),
                        caregiver("aide").build()));

        assertThat(propose(problem).caregivers()).containsExactly(1, 0);
    }

    @Test
    void aTourStartsEachVisitAsEarlyAsTravelAllows() {
        Problem problem = day(
                List.of(
                        visit(0, 540, 700).build(),
                        visit(1, 500, 520).build(),
                        visit(2, 600, 700).staff(2).build()),
                List.of(caregiver("one").build(), caregiver("other").build()));

        Plan plan = propose(problem);

        assertThat(plan.caregivers()).containsExactly(0, 0, 0, 1);
        assertThat(plan.starts()).containsExactly(570, 500, 640);
    }

    @Test
    void aClusterWithoutASolutionShrinksUntilItHasOne() {
        Problem problem = day(
                IntStream.range(0, 3)
                        .mapToObj(client -> visit(client, 540, 560).build())
                        .toList(),
                List.of(caregiver("one").build(), caregiver("other").build()));

        Plan plan = propose(problem);

        assertThat(plan.unassigned()).hasSize(1);
        assertThat(Audit.of(problem, plan).faults()).isEmpty();
    }

    private static Plan propose(Problem problem) {
        return new Clusters(25, 100).propose(problem, Budget.ofWork(1_000_000), new Dice(1));
    }
}
