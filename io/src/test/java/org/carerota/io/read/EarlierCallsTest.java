package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.carerota.model.problem.Dose;
import org.carerota.model.problem.Visit;
import org.junit.jupiter.api.Test;

class EarlierCallsTest extends InWeek {
    private static final String VISITS = """
            visit,client,day,times,min_days_apart,earliest,latest,minutes,lat,lon
            bath,Ames,Mon-Sun,2,3,09:00,15:00,60,55.86,-4.25
            wash,Ames,Mon-Sun,,,09:00,10:00,30,55.86,-4.25
            """;

    @Test
    void aSpacedCallWaitsForTheLastOneOfTheHistory() {
        assertThat(tooSoonAfter("K1,Ames,Sun,09:00,09:30\nK1,Ames,Sun,11:00,12:00"))
                .containsExactly("bath-Mon", "bath-Tue");
        assertThat(tooSoonAfter("K1,Ames,Sat,11:00,12:05")).containsExactly("bath-Mon");
    }

    @Test
    void anotherCallOnTheClientIsNotTakenForIt() {
        assertThat(tooSoonAfter("K1,Ames,Sun,09:00,09:30\nK2,Ames,Sun,09:00,09:30\nK1,Ames,Sun,20:00,21:00"))
                .isEmpty();
    }

    @Test
    void theFirstDoseWaitsForTheLastOfTheHistory() {
        week.with("visits.csv", """
                visit,client,day,earliest,latest,minutes,dose_gap_minutes,lat,lon
                early,Ames,Mon-Sun,06:00,08:00,30,240,55.86,-4.25
                late,Ames,Mon-Sun,21:00,23:00,30,480,55.86,-4.25
                check,Ames,Mon-Sun,23:30,23:30,15,,55.86,-4.25
                """)
                .with(
                        "history.csv",
                        "caregiver,client,day,start,end\nK1,Ames,Sun,22:45,23:15\nK1,Ames,Sun,23:30,23:45");

        assertThat(week.visit("early-Mon").dose()).isEqualTo(new Dose(240, 240, 6 * 60 + 45));
    }

    private List<String> tooSoonAfter(String history) {
        return week
                .with("visits.csv", VISITS)
                .with("history.csv", "caregiver,client,day,start,end\n" + history)
                .problem()
                .visits()
                .stream()
                .filter(Visit::followsHistoryTooSoon)
                .map(Visit::id)
                .toList();
    }
}
