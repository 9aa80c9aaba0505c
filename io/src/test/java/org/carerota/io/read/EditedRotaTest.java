package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.carerota.io.Input;
import org.carerota.io.replan.OwnColumns;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner may do to a rota before it is replanned. */
class EditedRotaTest extends InWeek {
    @BeforeEach
    void writeTables() {
        week.with("caregivers.csv", "caregiver\nIda Holt\nMo Rahman\nK7\n").with("visits.csv", """
                visit,client,day,earliest,latest,minutes,staff,after,lat,lon,door
                bath,A,Mon,09:00,10:00,30,2,,45,9,blue
                lunch,B,Mon,12:00,13:00,30,1,,45,9,red
                supper,B,Mon,17:00,18:00,30,1,lunch,45,9,green
                """);
    }

    @ParameterizedTest
    @CsvSource({"Mo Rahmen, Mo Rahman", "Ida, Ida Holt", "'Holt, Ida', Ida Holt", "Ida Hlot, Ida Holt", "K77, K7"})
    void aMistypedNameIsWarnedOfWithTheLikelyOne(String typed, String meant) {
        assertThat(week.replan("visit,caregiver\nlunch,\"" + typed + "\"\n", null)
                        .warnings())
                .singleElement()
                .asString()
                .contains(
                        "row 2, caregiver: '%s' is not in the caregivers. Did you mean '%s'?".formatted(typed, meant));
    }

    @Test
    void someoneWithManyRowsAndAnotherNumberHasLeft() {
        assertThat(week.replan("visit,caregiver\nlunch,K8\nsupper,K8\n", null).warnings())
                .singleElement()
                .asString()
                .endsWith("'K8' is not in the caregivers. Their visits go to others.");
    }

    @Test
    void aMistypedVisitAndAnEditedEndAreWarnedOf() {
        Input input = week.replan("visit,caregiver,start,end\nlunhc,K7,12:00,12:30\nsupper,K7,17:00,17:45\n", null);

        assertThat(input.warnings())
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning).contains("'lunhc' is not in the visits. Did you mean 'lunch'?"),
                        warning -> assertThat(warning).contains("row 3, end: '17:45' is not used", "it ends at 17:30"));
    }

    @Test
    void notesFollowTheirSeats() {
        Input input = week.replan("""
                visit,caregiver,start,wait_minutes,door,Notes,locked
                bath,Ida Holt,09:00,0,blue,leads,yes
                bath,K7,09:00,0,blue,brings towels,
                lunch,,,,pink,no nuts,
                """, null);
        OwnColumns own = OwnColumns.of(input.previous().orElseThrow());
        List<String> crew = List.of("Ida Holt", "Mo Rahman");

        assertThat(own.names()).containsExactly("locked", "Notes");
        assertThat(crew)
                .extracting(name -> own.text("Notes", "bath", name, crew))
                .containsExactly("leads", "brings towels");
        assertThat(crew)
                .extracting(name -> own.text("locked", "bath", name, crew))
                .containsExactly("yes", "");
        assertThat(own.text("Notes", "lunch", "K7", List.of("K7"))).isEqualTo("no nuts");
    }

    @Test
    void textTypedOverAColumnOfTheVisitsIsWarnedOf() {
        assertThat(week.replan("visit,caregiver,door\nlunch,K7,pink\nsupper,K7,green\n", null)
                        .warnings())
                .singleElement()
                .asString()
                .contains("the visits say 'red', which takes the place of 'pink'");
    }

    @Test
    void aLockHoldsItsCaregiverAndItsStart() {
        Input input = week.replan(
                "visit,caregiver,start,locked\nbath,K7,09:10,x\nlunch,K7,,TRUE\nsupper,K7,17:00,no\n", null);

        assertThat(input.warnings()).isEmpty();
        assertThat(input.problem().visits())
                .extracting(Visit::pinned)
                .containsExactly(List.of(1), List.of(1), List.of());
        assertThat(input.problem().visits()).extracting(Visit::required).containsExactly(true, true, false);
        assertThat(input.problem().visits())
                .extracting(Visit::starts)
                .containsExactly(Window.at(550), new Window(720, 780), new Window(1020, 1080));
    }

    @ParameterizedTest
    @CsvSource({"K7,14:00,outside the window", "Mo Rahman,12:00,on leave", "Mo Rahman,,is off then", "Gone,12:00,'Gone'"
    })
    void aLockThatBreaksARuleIsGivenUpWithAWarning(String caregiver, @Nullable String start, String why) {
        Input input = week.with("leave.csv", "caregiver,first_day\nMo Rahman,Mon\n")
                .replan(
                        "visit,caregiver,start,locked\nlunch,%s,%s,yes\n"
                                .formatted(caregiver, start == null ? "" : start),
                        null);

        assertThat(input.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("locked: the row cannot be kept", why));
        assertThat(input.problem().visit(1).pinned()).isEmpty();
        assertThat(input.previous().orElseThrow().get(0).own()).containsEntry("locked", "");
    }

    @Test
    void aLockStandsWhereAnUnlockedRowIsInItsWay() {
        Input input = week.replan("visit,caregiver,start,locked\nlunch,K7,12:00,yes\nsupper,K7,12:10,\n", null);

        assertThat(input.problem().visit(1).required()).isTrue();
    }

    @Test
    void aCancelledRowTakesItsVisitOut() {
        Input input = week.replan("visit,caregiver,status\nbath,K7,Cancelled\nlunch,K7,planned\n", null);

        assertThat(input.problem().visits()).extracting(Visit::id).containsExactly("lunch", "supper");
        assertThat(input.problem().visit(1).link()).extracting("after").isEqualTo(0);
        assertThat(input.carried()).containsEntry("door", List.of("red", "green"));
        assertThat(input.previous().orElseThrow())
                .extracting(Input.OldRow::cancelled)
                .containsExactly(true, false);
        assertThat(input.previous().orElseThrow().get(0))
                .extracting("client", "day")
                .containsExactly("A", "Mon");
        assertThat(input.warnings()).isEmpty();
    }

    @Test
    void halfADoubleUpCannotBeCancelled() {
        assertThatThrownBy(() -> week.replan("visit,caregiver,status\nbath,K7,cancelled\nbath,Ida Holt,\n", null))
                .hasMessageContaining("row 3, status: another row of this visit is cancelled");
    }

    @Test
    void aChosenDayThatIsCancelledIsNotMadeUpAndOneThatMovesIsAChange() {
        Problem problem = week.with(
                        "visits.csv", "visit,client,day,times,start,minutes,lat,lon\nh,A,Mon-Wed,2,09:00,30,45,9\n")
                .replan("visit,caregiver,status\nh-Mon,K7,cancelled\nh-Wed,K7,\n", null)
                .problem();
        Verdict onTuesday = Audit.of(problem, new Rota(List.of(Rota.Stop.of(problem, 0, 1, Rota.UNTIMED))));

        assertThat(problem.visitsWanted()).isOne();
        assertThat(onTuesday.amount(Term.MOVED_VISITS)).isOne();
    }

    @ParameterizedTest
    @CsvSource({"visit,late,Sun", "visit,late,next Mon", "client,A,next Mon"})
    void aStartAfterMidnightIsReadUnderEitherDay(String column, String id, String day) {
        week.with(
                        "visits.csv",
                        "visit,client,day,earliest,latest,minutes,lat,lon\nfirst,A,Mon,09:00,10:00,30,45,9\nlate,A,Sun,23:30,00:30,30,45,9\n")
                .with("theirs.csv", "%s,day,start,caregiver\n%s,%s,00:10,K7\n".formatted(column, id, day));

        assertThat(week.rota("theirs.csv").stops()).containsExactly(new Rota.Stop(1, 1, 7 * 1440 + 10, 7 * 1440 + 40));
    }
}
