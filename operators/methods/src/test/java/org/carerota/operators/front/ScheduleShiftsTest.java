package org.carerota.operators.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.window;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.draft.SmallDays;
import org.carerota.operators.front.ScheduleShifts.Range;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;

class ScheduleShiftsTest {
    /** At 08:00, 09:00 and 10:00, with a break of 20 minutes between each two. The middle one is shifted. */
    private static final Sketch DAY = Sketch.of("cost-welfare")
            .visit("08:00", 30, visit -> visit.starts(window("07:50", "08:30")))
            .visit("09:00", 30, visit -> visit.starts(window("07:00", "11:00")).preferred(window("08:55", "10:30")))
            .visit("10:00", 30, visit -> visit.starts(window("09:00", "12:00")).preferred(window("09:30", "10:15")))
            .caregiver();

    private final Plan plan = DAY.plan("V0 K0 08:00", "V1 K0 09:00", "V2 K0 10:00");
    private final State state = State.of(DAY.problem(), plan);
    private final ScheduleShifts shifts = new ScheduleShifts(state, SmallDays.ample(), new Dice(1));

    @Test
    void forWelfareAVisitMovesUntilItOrOneThatItPushesLeavesThePreferredTime() {
        assertThat(shifts.forWelfare(1)).containsExactly(new Range(1, 1, 20 + 15), new Range(-1, 1, 5));
    }

    @Test
    void forCostItClosesTheBreaksAheadOrMakesTheOneBehindUnpaid() {
        // It can be only 30 minutes earlier, which is too little to make the break after it unpaid.
        assertThat(shifts.forCost(1))
                .containsExactly(new Range(1, 1, 20), new Range(1, 100, 120), new Range(-1, 1, 20));
    }

    @Test
    void everyShiftIsValidKeepsTheRoutesAndIsTakenBack() {
        List<Plan> shifted = new ArrayList<>();
        IntStream.range(0, 20).forEach(i -> shifts.shiftAny(() -> shifted.add(state.plan())));

        assertThat(shifted).hasSizeGreaterThan(20).doesNotContain(plan).allSatisfy(other -> {
            assertThat(Audit.of(DAY.problem(), other).valid()).isTrue();
            assertThat(other.starts()).isSorted();
        });
        assertThat(state.plan()).isEqualTo(plan);
    }
}
