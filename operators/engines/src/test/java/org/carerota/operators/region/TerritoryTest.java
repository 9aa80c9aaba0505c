package org.carerota.operators.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.region.Weeks.caregiver;
import static org.carerota.operators.region.Weeks.visit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;

class TerritoryTest {
    private static final Shape ONE_DAY = new Shape(0.3, 1, 1);
    private static final List<VisitBuilder> DAILY =
            List.of(visit("mon", 0, 8, 8), visit("tue", 1, 8, 8), visit("wed", 2, 8, 8));

    @Test
    void daysOfOneCaregiverShareTheSpareHours() {
        Hours sixAWeek = new Hours(0, 600, 0, 360, 360);
        Problem problem = Weeks.of(DAILY, caregiver("a", 7, 20).hours(sixAWeek));

        List<Region> regions = takeAll(problem, Weeks.plan(problem, 0, 0, 0));

        assertThat(regions).extracting(region -> region.days()[0]).containsExactlyInAnyOrder(1L, 2L, 4L);
        assertThat(regions).allSatisfy(region -> {
            assertThat(region.paidOutside()).containsExactly(120);
            assertThat(region.withheld()).as("two of the three spare hours").containsExactly(120);
        });
    }

    @Test
    void anUnassignedVisitGoesToOneRegion() {
        Problem problem = Weeks.of(DAILY, caregiver("a", 7, 20), caregiver("b", 7, 20));

        List<Region> regions = takeAll(problem, Plan.empty(problem), new Shape(0.1, 1, 1));

        assertThat(regions).hasSize(6);
        assertThat(regions.stream().flatMapToInt(region -> Arrays.stream(region.unassigned())))
                .containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void anUnassignedVisitOfAGroupGoesToTheRegionThatHoldsTheRest() {
        List<VisitBuilder> visits =
                List.of(visit("mon", 0, 8, 8).group(0), visit("tue", 1, 8, 8).group(0));
        Problem problem = Weeks.of(visits, caregiver("a", 7, 20), caregiver("b", 7, 20));

        for (int holder = 0; holder < 2; holder++) {
            List<Region> regions = takeAll(problem, Weeks.plan(problem, holder, Plan.NOBODY), new Shape(0.1, 3, 1));

            assertThat(regions)
                    .filteredOn(region -> region.unassigned().length > 0)
                    .extracting(region -> region.caregivers()[0])
                    .containsExactly(holder);
        }
    }

    @Test
    void twoRegionsOfTwoFifthsLeaveAReserve() {
        CaregiverBuilder[] twelve =
                IntStream.range(0, 12).mapToObj(i -> caregiver("k" + i, 7, 20)).toArray(CaregiverBuilder[]::new);
        Problem problem = Weeks.of(DAILY, twelve);

        assertThat(takeAll(problem, Plan.empty(problem), new Shape(0.41, 3, 1))).hasSizeGreaterThan(2);
    }

    @Test
    void daysThatCanRunIntoEachOtherStayTogether() {
        List<VisitBuilder> visits =
                List.of(visit("sleep-in", 0, 22, 23).duration(540), visit("tue", 1, 8, 8), visit("wed", 2, 8, 8));
        Problem problem = Weeks.of(visits, caregiver("a", 7, 32));

        assertThat(takeAll(problem, Weeks.plan(problem, 0, 0, 0)))
                .extracting(region -> region.days()[0])
                .containsExactlyInAnyOrder(0b011L, 0b100L);
    }

    private static List<Region> takeAll(Problem problem, Plan plan) {
        return takeAll(problem, plan, ONE_DAY);
    }

    private static List<Region> takeAll(Problem problem, Plan plan, Shape shape) {
        Territory territory = new Territory(problem);
        State state = State.of(problem, plan);
        Dice dice = new Dice(1);
        return Stream.generate(() -> territory.take(plan, state::paid, shape, dice))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }
}
