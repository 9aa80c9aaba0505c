package org.carerota.operators.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.region.Weeks.DAY;
import static org.carerota.operators.region.Weeks.caregiver;
import static org.carerota.operators.region.Weeks.visit;

import java.util.Arrays;
import java.util.List;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.junit.jupiter.api.Test;

class CutoutTest {
    private static final long MONDAY = 0b001;
    private static final long TUESDAY = 0b010;
    private static final CaregiverBuilder[] THREE = {caregiver("a", 7, 20), caregiver("b", 7, 20), caregiver("c", 7, 20)
    };

    @Test
    void aCutDoubleUpKeepsItsTimeAndMustBeServed() {
        Problem problem = Weeks.of(List.of(visit("hoist", 0, 8, 10).staff(2)), THREE);
        Cutout cutout = Cutout.of(problem, Weeks.plan(problem, 0, 1), region(MONDAY, 1, 2));

        Visit half = cutout.problem().visit(0);
        assertThat(half.staff()).isEqualTo(1);
        assertThat(half.starts()).isEqualTo(Window.at(8 * 60));
        assertThat(half.required()).isTrue();
        assertThat(cutout.putBack(Weeks.plan(cutout.problem(), 1)).crew(0)).containsExactly(0, 2);
        assertThat(cutout.fitsBack(Plan.empty(cutout.problem()))).isFalse();
    }

    @Test
    void aGroupStaysWithItsCaregiverOnlyWhileItIsCut() {
        Problem problem = Weeks.of(
                List.of(visit("mon", 0, 8, 10).group(0), visit("tue", 1, 8, 10).group(0)), THREE);
        Plan plan = Weeks.plan(problem, 2, 2);

        assertThat(Cutout.of(problem, plan, region(MONDAY, 1, 2))
                        .problem()
                        .visit(0)
                        .only())
                .containsExactly(1);
        assertThat(Cutout.of(problem, plan, region(MONDAY | TUESDAY, 1, 2))
                        .problem()
                        .visit(0)
                        .only())
                .isNull();
    }

    @Test
    void onlyTheLaterEndOfACutLinkMayMove() {
        Problem problem = Weeks.of(
                List.of(visit("pill", 0, 8, 10), visit("again", 0, 12, 18).link(Link.gap(0, 180, 300))), THREE);
        Plan plan = Weeks.plan(problem, 0, 1);

        assertThat(Cutout.of(problem, plan, region(MONDAY, 0))
                        .problem()
                        .visit(0)
                        .starts())
                .isEqualTo(Window.at(8 * 60));
        assertThat(Cutout.of(problem, plan, region(MONDAY, 1))
                        .problem()
                        .visit(0)
                        .starts())
                .isEqualTo(new Window(12 * 60, 13 * 60));
    }

    @Test
    void aRegionKnowsItsOwnShiftsAndWhomTheClientMeetsOnOtherDays() {
        Problem problem = Weeks.of(List.of(visit("mon", 0, 8, 10), visit("tue", 1, 8, 10)), THREE);
        Problem tuesday = Cutout.of(problem, Weeks.plan(problem, 2, 1), region(TUESDAY, 1, 2))
                .problem();

        assertThat(tuesday.visits()).extracting(Visit::id).containsExactly("tue");
        assertThat(tuesday.caregiver(0).shifts()).containsExactly(new Shift(1, DAY + 7 * 60, DAY + 20 * 60));
        assertThat(tuesday.surroundings().met()).containsExactly(Affinity.pair(0, 1));
    }

    private static Region region(long days, int... caregivers) {
        long[] each = Arrays.stream(caregivers).mapToLong(caregiver -> days).toArray();
        return new Region(caregivers, each, new int[0], new int[0], new int[0]);
    }
}
