package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.window;

import java.util.Map;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class CostWelfareTest {
    private static final Sketch WEEK = Sketch.of("cost-welfare")
            .visit("08:00", 60, visit -> visit.starts(window("07:00", "10:00")).preferred(window("08:30", "09:00")))
            .visit("09:30", 30)
            .visit("13:02", 60, visit -> visit.starts(window("12:00", "14:00")).preferred(window("12:00", "12:45")))
            .visit("1 08:00", 45)
            .caregiver(caregiver -> caregiver.hours(new Hours(0, 300, 0, Horizon.NEVER, 200)))
            .affinity(0, 0, 5)
            .affinity(1, 0, 4)
            .affinity(2, 0, 5)
            .affinity(3, 0, 2);

    @Test
    void costIsWorkedTimeAndOvertimeAndWelfareIsAffinityAndPreferredTimes() {
        Verdict verdict = WEEK.audit("V0 K0 08:00", "V1 K0", "V2 K0 13:02", "V3 K0");

        // Monday spans 362 minutes. Its break of 20 is paid, and that of 172 is not. Tuesday adds 45.
        assertThat(verdict.terms())
                .containsOnly(
                        Map.entry(Term.PAID_MINUTES, 235.0),
                        Map.entry(Term.OVERTIME_MINUTES, 35.0),
                        Map.entry(Term.AFFINITY_SHORTFALL, 0.0 + 1 + 0 + 3),
                        Map.entry(Term.OFF_PREFERENCE_MINUTES, 30.0 + 17));
        assertThat(verdict.cost()).isEqualTo(235 + 35 + 1440 * 4 + 47);
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void aBreakUnderTwoHoursIsPaidAndMayMakeTheDayTooLong() {
        Verdict unpaid = WEEK.audit("V0 K0 08:00", "V1 K0", "V2 K0 12:10", "V3 K0");
        Verdict paid = WEEK.audit("V0 K0 08:00", "V1 K0", "V2 K0 12:09", "V3 K0");

        assertThat(unpaid.amount(Term.PAID_MINUTES)).isEqualTo(310 - 120 + 45);
        assertThat(paid.amount(Term.PAID_MINUTES)).isEqualTo(309 + 45);
        assertThat(paid.faults()).extracting(Fault::rule).containsExactly("day too long");
    }

    @Test
    void everyVisitIsRequired() {
        assertThat(WEEK.audit("V0 K0", "V1 K0", "V3 K0").faults())
                .extracting(Fault::rule)
                .containsExactly("required visit left out");
    }
}
