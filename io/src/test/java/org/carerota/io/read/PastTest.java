package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.carerota.io.Input;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was made before --now stands, and what is to come keeps every rule. */
class PastTest extends InWeek {
    private static final String OLD = "visit,caregiver,start\nv-Mon,K1,09:00\nv-Tue,K1,09:00\n";

    @BeforeEach
    void writeVisits() {
        visits("", "");
    }

    @Test
    void aJourneyBeginsNoEarlierThanNow() {
        Problem problem = week.with("caregivers.csv", "caregiver,place\nK1,P\n")
                .with("travel.csv", "from,to,minutes\nP,Q,40\nQ,P,40\n")
                .with(
                        "visits.csv",
                        "visit,client,day,earliest,latest,minutes,place\na,A,Mon,07:00,07:00,30,P\nb,B,Mon,11:00,12:00,30,Q\n")
                .replan("visit,caregiver\na,K1\n", "Mon 11:00")
                .problem();

        assertThat(List.of(699, 700))
                .extracting(start -> Audit.of(
                                problem, new Rota(List.of(new Stop(0, 0, 420, 450), Stop.of(problem, 1, 0, start))))
                        .valid())
                .containsExactly(false, true);
    }

    @Test
    void leaveDoesNotUndoAVisitThatHadBegun() {
        Input input = week.with("leave.csv", "caregiver,first_day,last_day,hours,from\nK1,Tue,Wed,8,09:10\n")
                .replan(OLD, "Tue 12:00");

        assertThat(faultsWithWednesday(1, input)).isEmpty();
        assertThat(faultsWithWednesday(0, input)).containsExactly("on leave");
        assertThat(input.problem().caregiver(0).contract().leave())
                .extracting(Leave::credit)
                .containsExactly(480);
        assertThat(input.warnings()).singleElement().asString().contains("'K1' is on leave during 'v-Tue'");
    }

    @ParameterizedTest
    @CsvSource({
        "max_days,1,too many days",
        "max_days_in_a_row,1,too many days in a row",
        "max_week_hours,1.5,week too long"
    })
    void aLimitThatIsPassedAllowsNoMore(String column, String limit, String rule) {
        Input input = week.with("caregivers.csv", "caregiver,%s\nK1,%s\nK2,\n".formatted(column, limit))
                .replan(OLD, "Tue 12:00");

        assertThat(faultsWithWednesday(1, input)).isEmpty();
        assertThat(faultsWithWednesday(0, input)).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource({
        "min_rest_hours,24,too little rest",
        "max_span_hours,0.5,day spread too wide",
        "max_day_hours,0.5,day too long",
        "max_commute_minutes,1,commute too long"
    })
    void aRuleOfTheDayBindsOnlyWhatIsToCome(String column, String limit, String rule) {
        Input input = week.with(
                        "caregivers.csv", "caregiver,%s,lat,lon\nK1,%s,45.1,9\nK2,,45,9\n".formatted(column, limit))
                .replan(OLD, "Tue 12:00");

        assertThat(faultsWithWednesday(1, input)).isEmpty();
        assertThat(faultsWithWednesday(0, input)).containsOnly(rule);
    }

    @Test
    void aClientWhoHasMetTooManyMeetsNoMore() {
        Input input = week.with("clients.csv", "client,max_caregivers\nA,1\n")
                .with("caregivers.csv", "caregiver\nK1\nK2\nK3\n")
                .replan(OLD.replace("Tue,K1", "Tue,K2"), "Tue 12:00");

        assertThat(faultsWithWednesday(1, input)).isEmpty();
        assertThat(faultsWithWednesday(2, input)).containsExactly("too many caregivers");
    }

    @Test
    void chosenDaysThatWereTooCloseStand() {
        visits(",times,min_days_apart", ",3,2");
        Input input = week.replan(OLD, "Tue 12:00");
        Verdict past = Audit.of(input.problem(), input.current().orElseThrow());

        assertThat(past.faults()).isEmpty();
        assertThat(past.unassigned()).hasSize(1);
        assertThat(faultsWithWednesday(0, input)).containsExactly("days too close");
    }

    @Test
    void aDayThatWasNotChosenWasNotMissed() {
        visits(",times", ",1");

        assertThat(week.replan("visit,caregiver,start\nv-Thu,K1,09:00\n", "Wed 12:00")
                        .warnings())
                .isEmpty();
    }

    private void visits(String columns, String cells) {
        week.with(
                "visits.csv",
                "visit,client,day,start,minutes,lat,lon%s\nv,A,Mon-Fri,09:00,60,45,9%s\n".formatted(columns, cells));
    }

    private static List<String> faultsWithWednesday(int caregiver, Input input) {
        Problem problem = input.problem();
        int wednesday = problem.visits().stream().map(Visit::id).toList().indexOf("v-Wed");
        List<Stop> stops = new ArrayList<>(input.current().orElseThrow().stops());
        stops.add(Stop.of(problem, wednesday, caregiver, Rota.UNTIMED));
        return Audit.of(problem, new Rota(stops)).faults().stream()
                .map(Fault::rule)
                .toList();
    }
}
