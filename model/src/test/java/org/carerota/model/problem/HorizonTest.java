package org.carerota.model.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HorizonTest {
    @Test
    void weeksBeginOnMonday() {
        Horizon fromFriday = new Horizon(Collections.nCopies(11, "day"), 4, "2027-01-01", 1);
        assertThat(IntStream.of(0, 2, 3, 9, 10).map(fromFriday::weekOf)).containsExactly(0, 0, 1, 1, 2);
        assertThat(fromFriday.weeks()).isEqualTo(3);
    }

    @Test
    void theClockWrapsAtMidnight() {
        assertThat(Horizon.ofWeekdays(2).clock(24 * 60 + 65)).isEqualTo("01:05");
    }

    @Test
    void lengthsAreSpelledInMinutesWhateverTheTick() {
        Horizon fine = new Horizon(List.of("Day"), 0, "", 1000);
        assertThat(fine.ticks(401.99999999999994)).isEqualTo(402_000);
        assertThat(IntStream.of(1000, 2000, 2500).mapToObj(fine::spell))
                .containsExactly("1 minute", "2 minutes", "2.5 minutes");
    }
}
