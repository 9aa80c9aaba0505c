package org.carerota.operators.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.operators.region.Weeks.caregiver;
import static org.carerota.operators.region.Weeks.visit;

import java.util.List;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class TurnsTest {
    private final Turns turns = new Turns(new RegionTables(Weeks.of(
            List.of(visit("mon", 0, 8, 8), visit("tue", 1, 8, 8), visit("wed", 2, 8, 8)), caregiver("a", 7, 20))));
    private final Dice dice = new Dice(1);

    @Test
    void ofDaysThatHaveWaitedAsLongTheEarliestIsNext() {
        turns.hold(onDays(0b001));

        assertThat(turns.next(dice).orElseThrow().day()).isEqualTo(1);
    }

    @Test
    void aDayThatHasJustComeBackIsNotDue() {
        for (long day : new long[] {0b100, 0b001, 0b010}) {
            turns.hold(onDays(day));
            turns.release(onDays(day));
        }

        Turns.Next next = turns.next(dice).orElseThrow();

        assertThat(next.day()).isEqualTo(2);
        assertThat(next.due()).containsExactly(0b101);
    }

    @Test
    void nobodyIsNextWhileAllIsHeld() {
        turns.hold(onDays(0b111));

        assertThat(turns.next(dice)).isEmpty();
    }

    private static Region onDays(long days) {
        return new Region(new int[] {0}, new long[] {days}, new int[0], new int[1], new int[1]);
    }
}
