package org.carerota.job.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.carerota.job.master.BranchSchedule.Turn;
import org.junit.jupiter.api.Test;

class BranchScheduleTest {
    @Test
    void withASlotForEachAllBeginAndSlotsGoBySizeAndMoveOn() {
        BranchSchedule schedule = new BranchSchedule(Map.of("a", 1000, "b", 3000, "c", 6000), false);

        assertThat(schedule.begin(20, 0, 60))
                .containsExactly(new Turn("a", 0, 60), new Turn("b", 0, 60), new Turn("c", 0, 60));
        assertThat(slots(schedule, 20, "a", "b", "c")).containsExactly(2, 6, 12);
        assertThat(slots(schedule, 10, "a", "b", "c")).containsExactly(1, 3, 6);

        schedule.end("c");
        assertThat(slots(schedule, 20, "a", "b")).containsExactly(5, 15);
    }

    @Test
    void fourAlikeOnTwoSlotsHaveHalfTheTimeEach() {
        BranchSchedule schedule = new BranchSchedule(Map.of("a", 1400, "b", 1400, "c", 1400, "d", 1400), false);

        assertThat(schedule.begin(2, 0, 60)).containsExactly(new Turn("a", 0, 30), new Turn("b", 0, 30));
        schedule.end("a");
        assertThat(schedule.begin(2, 30, 60)).containsExactly(new Turn("c", 30, 60));
        schedule.end("b");
        assertThat(schedule.begin(2, 30, 60)).containsExactly(new Turn("d", 30, 60));
    }

    @Test
    void smallBranchesEndEarlyAndLeaveTheirSlotsToTheLargeOne() {
        BranchSchedule schedule = new BranchSchedule(Map.of("a", 100, "b", 100, "large", 1000), false);

        assertThat(schedule.begin(2, 0, 60)).containsExactly(new Turn("a", 0, 10), new Turn("b", 0, 10));
        schedule.end("a");
        schedule.end("b");

        assertThat(schedule.begin(2, 10, 60)).containsExactly(new Turn("large", 10, 60));
        assertThat(schedule.slotsOf("large", 2)).isEqualTo(2);
    }

    @Test
    void fiveOnFourSlotsGoAsThreeAndTwo() {
        BranchSchedule schedule = new BranchSchedule(Map.of("a", 9, "b", 9, "c", 9, "d", 9, "e", 9), false);

        assertThat(schedule.begin(4, 0, 60)).extracting(Turn::ends).containsExactly(36.0, 36.0, 36.0);
    }

    @Test
    void aTinyBranchStillGetsTimeToBePlanned() {
        BranchSchedule schedule = new BranchSchedule(Map.of("tiny", 1, "large", 30_000), false);

        assertThat(schedule.begin(1, 0, 60)).containsExactly(new Turn("tiny", 0, 3));
    }

    @Test
    void inARunThatMustRepeatNoSlotMovesOn() {
        BranchSchedule schedule = new BranchSchedule(Map.of("a", 1000, "b", 3000), true);
        schedule.begin(4, 0, 60);
        schedule.end("a");

        assertThat(schedule.slotsOf("b", 8)).isEqualTo(3);
    }

    private static List<Integer> slots(BranchSchedule schedule, int all, String... branches) {
        return Stream.of(branches).map(branch -> schedule.slotsOf(branch, all)).toList();
    }
}
