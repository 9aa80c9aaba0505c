package org.carerota.model.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class LeastStaffTest {
    @Test
    void aDoubleUpAndAVisitThatOverlapByAMinuteNeedThree() {
        Sketch sketch =
                Sketch.of("agency").visit("08:00", 32, visit -> visit.staff(2)).visit("08:31", 30);

        assertThat(least(sketch, Hours.UNLIMITED)).isEqualTo(new LeastStaff(3, at("08:31"), 1, 3));
    }

    @Test
    void visitsThatNeedNotOverlapStillFillTheirWindow() {
        Sketch sketch = Sketch.of("agency");
        // 150 minutes of care between 08:00 and 10:00.
        for (int visit = 0; visit < 5; visit++) {
            sketch.visit("08:00", 30, wide -> wide.starts(window("08:00", "09:30")));
        }

        assertThat(least(sketch, Hours.UNLIMITED).atOnce()).isEqualTo(2);
    }

    @Test
    void hoursAreHeldAgainstTheDayAndTheWeek() {
        Sketch sketch =
                Sketch.of("agency").visit("08:00", 240).visit("13:00", 240).visit("1 08:00", 240);

        assertThat(least(sketch, new Hours(0, 300, 0, Horizon.NEVER, Horizon.NEVER))
                        .byHours())
                .isEqualTo(2);
        assertThat(least(sketch, new Hours(0, Horizon.NEVER, 0, 300, Horizon.NEVER))
                        .byHours())
                .isEqualTo(3);
    }

    @Test
    void onlyStaffWhoAreOnShiftSpareAHire() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 60, visit -> visit.staff(3))
                .caregiver(shift("07:00", "12:00"))
                .caregiver(shift("14:00", "20:00"));

        LeastStaff least = least(sketch, Hours.UNLIMITED);

        assertThat(least.caregivers()).isEqualTo(3);
        assertThat(least.hires()).isEqualTo(2);
    }

    private static LeastStaff least(Sketch sketch, Hours hours) {
        Problem problem = sketch.problem();
        Caregiver terms = Caregiver.named("hire")
                .shifts(IntStream.range(0, 7)
                        .mapToObj(day -> shift(day + " 06:00", day + " 22:00"))
                        .toList())
                .hours(hours)
                .build();
        Hiring hiring = new Hiring(List.of(new HireKind(terms, Horizon.NEVER, Map.of())), List.of());
        return LeastStaff.of(problem, hiring, visit -> true);
    }
}
