package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.carerota.io.Input;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** K1 was to give two doses, at 07:00 and at 11:00, and rings in sick at 07:10. */
class LateStartsTest extends InWeek {
    private static final String OLD = "visit,caregiver,start\na,K1,07:00\nb,K1,11:00\n";

    @BeforeEach
    void writeTheDay() {
        week.with("leave.csv", "caregiver,first_day\nK1,Mon\n").with("visits.csv", """
                visit,client,day,start,minutes,lat,lon,priority,dose_gap_minutes
                a,A,Mon,07:00,30,45,9,2,240
                b,A,Mon,11:00,30,45,9,1,240
                """);
    }

    @Test
    void aCallThatBeganDuringLeaveIsOpenAgain() {
        Input input = week.replan(OLD, "Mon 07:10");

        assertThat(input.problem().visit(0).pinned()).isEmpty();
        assertThat(input.warnings()).singleElement().asString().contains("'K1' was on leave when 'a' was to begin");
    }

    @Test
    void lateMinutesArePricedByPriority() {
        Verdict verdict = byK2(7 * 60 + 20, 11 * 60 + 25);

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.terms()).containsEntry(Term.LATE_MINUTES, 20.0 + 25);
        assertThat(verdict.costs()).containsEntry(Term.LATE_MINUTES, 300.0 * (2 * 20 + 25));
    }

    @Test
    void aLateDoseKeepsItsGapToTheNext() {
        assertThat(byK2(7 * 60 + 20, 11 * 60).faults()).extracting(Fault::rule).containsExactly("doses too close");
    }

    @Test
    void aCallIsNoLaterThanTheSettingAllows() {
        assertThat(byK2(8 * 60, 12 * 60).faults()).isEmpty();
        week.set("replan.late_minutes", "59");
        assertThat(byK2(8 * 60, 12 * 60).faults()).extracting(Fault::rule).containsOnly("outside the window");
    }

    @Test
    void withoutNowNoCallIsLate() {
        assertThat(week.replan(OLD, null).problem().visits()).allMatch(visit -> visit.isFixed());
    }

    @Test
    void aCheckpointOutlivesAnotherLimitOnLateness() {
        String fingerprint = week.replan(OLD, "Mon 06:30").fingerprint();

        assertThat(week.set("replan.late_minutes", "0").replan(OLD, "Mon 06:30").fingerprint())
                .isEqualTo(fingerprint);
    }

    private Verdict byK2(int first, int second) {
        Problem problem = week.replan(OLD, "Mon 07:10").problem();
        return Audit.of(problem, new Rota(List.of(Stop.of(problem, 0, 1, first), Stop.of(problem, 1, 1, second))));
    }
}
