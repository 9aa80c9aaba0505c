package org.carerota.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.carerota.io.Input;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReplanTest extends InWeek {
    private static final String OLD = "visit,caregiver,start\nmon,K1,09:15\ntue,K1,09:30\n";

    @BeforeEach
    void writeVisits() {
        week.with("visits.csv", """
                visit,client,day,earliest,latest,minutes,group,lat,lon
                mon,A,Mon,09:00,10:00,30,g,45,9
                tue,A,Tue,09:00,10:00,30,g,45,9
                """);
    }

    @Test
    void whatIsGoneIsRememberedAndIsNoMistake() {
        Input input = week.with("current.csv", "visit,caregiver\nmon,Left\n")
                .with("affinity.csv", "client,caregiver,level\nA,Left,5\n")
                .replan("visit,caregiver,start\nMON,k2,09:15\ntue,Left,09:30\ncancelled,K1,12:00\n", null);

        assertThat(input.problem().visits())
                .extracting(Visit::promise)
                .containsExactly(new Promise(List.of(1), 555), new Promise(List.of(), 2010));
        assertThat(input.current().orElseThrow().stops()).containsExactly(new Rota.Stop(0, 1, 555, 585));
        assertThat(input.previous().orElseThrow())
                .containsExactly(
                        new Input.OldRow("cancelled", "", "K1", "", "12:00"),
                        new Input.OldRow("mon", "A", "K2", "Mon", "09:15"),
                        new Input.OldRow("tue", "A", "Left", "Tue", "09:30"));
    }

    @Test
    void thePastIsFixedAndNothingElseStartsBeforeNow() {
        Problem problem = week.replan(OLD, "Tue 09:30").problem();

        assertThat(problem.visit(0))
                .extracting(Visit::starts, Visit::pinned, Visit::required)
                .containsExactly(Window.at(555), List.of(0), true);
        assertThat(problem.visit(1))
                .extracting(Visit::starts, Visit::pinned, Visit::required)
                .containsExactly(new Window(2010, 2040 + 60), List.of(), false);
    }

    @Test
    void someoneWhoIsGoneKeepsOnlyTheVisitsThatTheyMade() {
        Input input = week.with("caregivers.csv", "caregiver\nK2\n").replan(OLD, "Tuesday 7:00 AM");

        assertThat(input.problem().caregiver(1))
                .extracting(Caregiver::id, Caregiver::shifts)
                .containsExactly("K1", List.of(new Shift(0, 555, 585)));
        assertThat(input.current().orElseThrow().stops()).containsExactly(new Rota.Stop(0, 1, 555, 585));
        assertThat(faultsWhenTuesdayGoesTo(0, input)).isEmpty();
    }

    @Test
    void aNewRefusalAndARemovedShiftDoNotUndoThePast() {
        Input input = week.with("affinity.csv", "client,caregiver,level\nA,K1,0\n")
                .with("shifts.csv", "caregiver,day,from,to\nK1,Tue,08:00,12:00\n")
                .replan(OLD, "Tue 07:00");

        assertThat(faultsWhenTuesdayGoesTo(1, input)).isEmpty();
        assertThat(input.problem().allows(input.problem().visit(1), 0)).isFalse();
    }

    @Test
    void aVisitThatWasMissedStaysUnassigned() {
        Input input = week.replan("visit,caregiver,start\ntue,K1,09:30\n", "Tue 07:00");

        assertThat(input.problem().visit(0).only()).isEmpty();
        assertThat(input.warnings()).singleElement().asString().contains("'mon' had to start before --now");
    }

    @Test
    void aVisitThatWasPutOffIsNotPast() {
        Input input = week.replan("visit,caregiver,day,start\ntue,K1,Mon,09:30\n", "Mon 12:00");

        assertThat(input.problem().visit(1))
                .extracting(Visit::required, Visit::promise)
                .containsExactly(false, new Promise(List.of(0), 570));
        assertThat(input.previous().orElseThrow()).extracting(Input.OldRow::day).containsExactly("Mon");
    }

    @Test
    void aRotaWithoutTimesPromisesNone() {
        assertThat(week.replan("visit,caregiver\nmon,K1\n", null)
                        .problem()
                        .objective()
                        .counts(Term.MOVED_VISITS))
                .isFalse();
        assertThat(week.replan(OLD, null).problem().objective().counts(Term.MOVED_VISITS))
                .isTrue();
    }

    @Test
    void nowNeedsADayAndATime() {
        assertThatThrownBy(() -> week.replan(OLD, "09:00")).hasMessageContaining("--now \"Mon 09:30\"");
        assertThatThrownBy(() -> week.replan(OLD, "2027-01-05 09:00"))
                .hasMessageContaining("the visits are on weekdays");
    }

    private static List<Fault> faultsWhenTuesdayGoesTo(int caregiver, Input input) {
        Rota.Stop monday = input.current().orElseThrow().stops().get(0);
        return Audit.of(input.problem(), new Rota(List.of(monday, new Rota.Stop(1, caregiver, 2010, 2040))))
                .faults();
    }
}
