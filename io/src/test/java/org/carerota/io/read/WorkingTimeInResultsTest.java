package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.carerota.io.Input;
import org.carerota.io.report.Explanation;
import org.carerota.model.audit.Audit;
import org.junit.jupiter.api.Test;

/** What check says of the law, for a rota in which K1 makes the one call of each weekday. */
class WorkingTimeInResultsTest extends InWeek {
    private static final String ROTA = "visit,caregiver\nv-Mon,K1\nv-Tue,K1\nv-Wed,K1\nv-Thu,K1\nv-Fri,K1\n";

    private String check(String profile, int minutes) {
        Input input = week.with("settings.csv", "setting,value\nprofile," + profile)
                .with("caregivers.csv", "caregiver,wage,contract_hours,place\nK1,20,50,home\n")
                .with("travel.csv", "from,to,minutes\nhome,P,40\nP,home,40\n")
                .with("visits.csv", "visit,client,day,start,minutes,place\nv,A,Mon-Fri,08:00,%d,P\n".formatted(minutes))
                .with("mine.csv", ROTA)
                .read();
        return Explanation.text(input, Audit.of(input.problem(), week.rota("mine.csv")));
    }

    @Test
    void ukSaysWhatWouldBreakOnceTheCommuteCounts() {
        // 45 hours, and 6 hours 40 of commuting.
        assertThat(check("uk", 540)).contains("Once the commute counts as work, 1 week would break the limits.");
        assertThat(check("uk", 480)).doesNotContain("Once the commute");
        assertThat(check("agency", 540)).doesNotContain("Once the commute");
    }

    @Test
    void usPaysOvertimeFromFortyHoursUnderALongerContract() {
        assertThat(check("us", 600)).containsPattern("Overtime premium +100.00");
        assertThat(check("agency", 600)).containsPattern("Overtime premium +0.00");
    }
}
