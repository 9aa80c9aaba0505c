package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.carerota.model.audit.Faults.details;
import static org.carerota.model.audit.Faults.rules;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Window;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The benchmarks' terms, and lunches. */
class RoundsTest {
    private final Sketch day = Sketch.bare()
            .over(Horizon.ofWeekdays(1))
            .set("rules.shift_covers_commute", true)
            .set("rules.lunch_earliest_minute", at("12:00"))
            .set("rules.lunch_latest_minute", at("13:00"))
            .set("rules.lunch_minutes", 30);

    private Sketch fromTheOffice(String from, String to, boolean needsLunch) {
        return day.caregiver(caregiver ->
                caregiver.shifts(List.of(shift(from, to))).home(9).finish(9).needsLunch(needsLunch));
    }

    private List<Rota.Lunch> lunches(String... rows) {
        return Rota.of(day.problem(), day.plan(rows)).lunches();
    }

    @Test
    void aRoundPricedByHand() {
        day.visit("08:30", 30).visit("09:35", 40);
        fromTheOffice("08:00", "10:15", false);
        fromTheOffice("08:00", "08:30", false);
        // K0 idles 20 minutes at home and waits 25 for V1; the loads of 100 and 0 are each 50 from the mean.
        assertThat(day.audit("V0 K0", "V1 K0").amounts())
                .contains(
                        entry(Term.TRAVEL_TIME, 30.0),
                        entry(Term.TOTAL_WAITING_TIME, 25.0),
                        entry(Term.MAX_WAITING_TIME, 25.0),
                        entry(Term.TOTAL_EXTRA_TIME, 10.0),
                        entry(Term.MAX_IDLE_TIME, 45.0),
                        entry(Term.WORKING_TIME, 100.0),
                        entry(Term.WORKLOAD_BALANCE, 100.0));
        assertThat(day.set("rules.leaves_at_shift_start", true)
                        .audit("V0 K0", "V1 K0")
                        .amounts())
                .contains(entry(Term.TOTAL_WAITING_TIME, 45.0), entry(Term.MAX_WAITING_TIME, 25.0));
    }

    @Test
    void nobodyLeavesBeforeTheShift() {
        day.visit("08:05", 30);
        assertThat(details(fromTheOffice("08:00", "16:00", false).audit("V0 K0")))
                .containsExactly("leaves before the shift: 5 minutes too early, at 08:05");
    }

    @Test
    void tardinessIsAgainstTheLastWindowThatHasOpened() {
        List<Window> due = List.of(window("08:00", "09:00"), window("11:00", "12:00"));
        day.visit("08:00", 30, visit -> visit.starts(Window.ALWAYS).due(due))
                .visit("08:00", 30, visit -> visit.starts(Window.ALWAYS).due(due))
                .caregiver();
        assertThat(day.audit("V0 K0 09:20", "V1 K0 12:05").amounts())
                .contains(entry(Term.TOTAL_TARDINESS, 25.0), entry(Term.HIGHEST_TARDINESS, 20.0));
        assertThat(day.set("rules.due_at_end", true)
                        .audit("V0 K0 09:20", "V1 K0 11:00")
                        .amounts())
                .contains(entry(Term.TOTAL_TARDINESS, 50.0), entry(Term.HIGHEST_TARDINESS, 50.0));
    }

    @Test
    void lunchTakesTheFirstGapThatHoldsIt() {
        day.visit("11:00", 65).visit("12:30", 10).visit("13:30", 30);
        fromTheOffice("08:00", "16:00", true);
        assertThat(lunches("V0 K0", "V1 K0", "V2 K0"))
                .containsExactly(new Rota.Lunch(0, 0, at("12:50"), at("13:20"), 2));
    }

    @Test
    void lunchIsTakenAtTheNextClientWhereTheJourneyMustComeFirst() {
        day.visit("11:00", 50).visit("12:30", 60);
        fromTheOffice("08:00", "16:00", true);
        assertThat(lunches("V0 K0", "V1 K0")).containsExactly(new Rota.Lunch(0, 0, at("12:00"), at("12:30"), 1));
    }

    @Test
    void lunchIsTakenBeforeLeavingWhereArrivingWouldBeTooLate() {
        day.visit("11:55", 60).visit("14:00", 60);
        fromTheOffice("08:00", "16:00", true);
        assertThat(lunches("V0 K0", "V1 K0")).containsExactly(new Rota.Lunch(0, 0, at("12:55"), at("13:25"), 0));
    }

    @Test
    void withoutAGapLunchComesBeforeOrAfterTheVisits() {
        day.visit("12:45", 60).visit("09:00", 60);
        fromTheOffice("08:00", "16:00", true);
        assertThat(lunches("V0 K0")).containsExactly(new Rota.Lunch(0, 0, at("12:00"), at("12:30"), 0));
        assertThat(lunches("V1 K0")).containsExactly(new Rota.Lunch(0, 0, at("12:00"), at("12:30"), 1));
    }

    @Test
    void aMissedLunchIsAFaultUnlessItHasAWeight() {
        day.visit("11:45", 120);
        fromTheOffice("08:00", "16:00", true);
        assertThat(rules(Audit.of(day.problem(), day.plan("V0 K0")))).containsExactly("no lunch");
        Verdict priced = Audit.of(day.set("weight.missed_lunch_break", 60).problem(), day.plan("V0 K0"));
        assertThat(priced.valid()).isTrue();
        assertThat(priced.cost()).isEqualTo(60);
    }

    @Test
    void aLunchThatIsEarlyLateOrShortIsAFault() {
        Problem problem = fromTheOffice("08:00", "16:00", true).problem();
        for (Window lunch : List.of(window("11:59", "12:29"), window("13:01", "13:31"), window("12:00", "12:29"))) {
            Rota rota =
                    new Rota(List.of(), List.of(new Rota.Lunch(0, 0, lunch.from(), lunch.to(), Rota.Lunch.AT_HOME)));
            assertThat(rules(Audit.of(problem, rota))).containsExactly("lunch outside its rule");
        }
    }
}
