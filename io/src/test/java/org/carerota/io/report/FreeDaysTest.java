package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.io.Outcome;
import org.carerota.io.report.FreeDays.FreeDay;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Shift;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

/** One caregiver can work from 07:00 to 22:00 from Monday to Thursday, and does on Monday night and Wednesday morning. */
class FreeDaysTest {
    @Test
    void theRestsOnEitherSideShortenADay() {
        assertThat(free(Contract.NONE, Horizon.NEVER))
                .containsExactly(
                        new FreeDay(0, 1, List.of(window("1 09:00", "1 20:00")), 660),
                        new FreeDay(0, 3, List.of(window("3 07:00", "3 22:00")), 900));
    }

    @Test
    void aDayOffThatIsOwedIsNotFree() {
        assertThat(free(Contract.NONE.with(Clause.MAX_DAYS_IN_A_ROW, 2), Horizon.NEVER))
                .extracting(FreeDay::day)
                .containsExactly(3);
        assertThat(free(Contract.NONE.with(Clause.MAX_DAYS, 2), Horizon.NEVER)).isEmpty();
    }

    @Test
    void onlyWhatIsLeftOfTheWeeksHoursIsOffered() {
        assertThat(free(Contract.NONE, 210)).extracting(FreeDay::mostPaid).containsExactly(90, 90);
        assertThat(free(Contract.NONE, 125)).isEmpty();
    }

    private static List<FreeDay> free(Contract contract, int weekMinutes) {
        List<Shift> shifts = IntStream.range(0, 4)
                .mapToObj(day -> new Shift(day, at(day + " 07:00"), at(day + " 22:00")))
                .toList();
        Sketch week = Sketch.of("agency")
                .visit("21:00", 60)
                .visit("2 07:00", 60)
                .caregiver(caregiver -> caregiver
                        .shifts(shifts)
                        .hours(new Hours(0, Horizon.NEVER, 0, weekMinutes, Horizon.NEVER))
                        .contract(contract));
        Outcome outcome = SmallWeek.outcomeOf(week.problem(), week.plan("V0 K0", "V1 K0"));
        return FreeDays.allOf(Appraisal.of(outcome.input(), outcome.verdict()));
    }
}
