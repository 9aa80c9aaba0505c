package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.OutsideCall;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.VisitBuilder;
import org.carerota.model.settings.Conf;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class AppraisalTest {
    private static final String[] HARD_ROWS = {"V0 K0", "V1 K0", "V2 K0", "V3 K1"};

    @Test
    void whatTheProfileLetsPassIsCountedAndUkIsNamed() throws IOException {
        Outcome outcome = outcome(hardDays("agency"), HARD_ROWS);
        String warning =
                "It has 1 rest under 11 hours (K0), 1 day over 13 hours and 1 pair of overlapping calls on a client."
                        + " The profile uk (--profile uk) plans against this.";

        assertThat(Recap.text(outcome)).contains(warning);
        assertThat(Explanation.text(outcome.input(), outcome.verdict())).contains(warning);
        // K0 is out from 07:00 to 22:00, with 12 h 50 min unpaid, and for an hour the next day; K1 for half an hour.
        assertThat(values(
                        outcome,
                        "/conditions/",
                        "away_hours",
                        "unpaid_gap_hours",
                        "shortest_rest_hours",
                        "short_rests",
                        "long_days",
                        "overlapping_calls"))
                .containsExactly("16.5", "12.83", "8", "1", "1", "1");
    }

    @Test
    void whatARuleForbidsIsAFaultInstead() {
        Outcome outcome = outcome(hardDays("uk"), HARD_ROWS);

        assertThat(Recap.text(outcome))
                .contains(
                        "2 broken rules",
                        "It has 1 pair of overlapping calls on a client. A higher weight.close_call_minutes")
                .doesNotContain("--profile uk");
    }

    @Test
    void limitsThatAreJustKeptAndLinkedCallsGiveNoWarning() {
        Sketch days = Sketch.of("agency")
                .visit("07:00", 60)
                .visit("19:00", 60)
                .visit("1 07:00", 60)
                .visit("1 07:00", 30, visit -> visit.client(2).link(Link.gap(2, 0, 0)))
                .caregiver()
                .caregiver();

        assertThat(Recap.text(outcome(days, HARD_ROWS))).doesNotContain("It has");
    }

    @Test
    void restCountsFromTheHistory() throws IOException {
        Sketch day = Sketch.of("agency").visit("07:00", 60).caregiver();
        Problem problem =
                day.problem().with(Surroundings.NONE.withCalls(List.of(OutsideCall.made(0, 0, -1, -120, -90))));

        assertThat(values(
                        SmallWeek.outcomeOf(problem, day.plan("V0 K0")),
                        "/conditions/",
                        "shortest_rest_hours",
                        "short_rests"))
                .containsExactly("8.5", "1");
    }

    @Test
    void leaveIsNeitherAShortfallNorIdleness() throws IOException {
        Hours eight = new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 480);
        Sketch week = Sketch.of("agency")
                .visit("08:00", 120)
                .caregiver(caregiver ->
                        caregiver.hours(eight).contract(onLeave(new Leave(at("1 00:00"), at("2 00:00"), 360))))
                .caregiver(
                        caregiver -> caregiver.hours(eight).contract(Contract.NONE.with(Clause.GUARANTEED_HOURS, 300)))
                .caregiver(caregiver -> caregiver.hours(eight).contract(onLeave(new Leave(0, at("7 00:00"), 0))));

        assertThat(values(
                        outcome(week, "V0 K0"),
                        "/conditions/",
                        "under_contract",
                        "without_work",
                        "shortfall_hours",
                        "unused_guarantee_hours"))
                .containsExactly("[\"K1\"]", "[\"K1\"]", "8", "5");
    }

    @Test
    void startsSpreadWithinASeriesOrAmongLikeCalls() throws IOException {
        Sketch week = Sketch.of("agency")
                .visit("08:00", 30, visit -> visit.series(0))
                .visit("1 08:50", 30, visit -> visit.series(0))
                .visit("12:00", 30, visit -> visit.starts(window("12:00", "13:00")))
                .visit("1 12:00", 30, visit -> visit.client(2).starts(window("1 12:00", "1 13:00")))
                .visit("2 18:00", 30, visit -> visit.client(2))
                .caregiver();

        assertThat(values(
                        outcome(week, "V0 K0", "V1 K0", "V2 K0", "V3 K0 1 12:10", "V4 K0"),
                        "/conditions/",
                        "start_spread_minutes"))
                .containsExactly("30");
    }

    @Test
    void moneyIsWorkedOutFromWages() throws IOException {
        Sketch day = Sketch.of("agency")
                .visit("08:00", 60)
                .visit("09:30", 90)
                .visit("08:00", 60)
                .visit("08:00", 60)
                .caregiver(caregiver -> caregiver
                        .hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 120))
                        .contract(wage(14)))
                .caregiver(caregiver -> caregiver.contract(wage(12).with(Clause.GUARANTEED_HOURS, 180)))
                .caregiver();
        Outcome outcome = outcome(day, "V0 K0", "V1 K0", "V2 K1", "V3 K2");

        // K0: 3 h at 14, one of them overtime, and 2.5 h in visits. K1: 1 h at 12, and 2 h guaranteed.
        assertThat(values(
                        outcome,
                        "/money/",
                        "wages",
                        "overtime",
                        "unused_guarantee",
                        "mileage",
                        "total",
                        "without_wage"))
                .containsExactly("54", "7", "24", "null", "85", "[\"K2\"]");
        assertThat(values(outcome, "/money/below_minimum_wage", "", "_if_only_visits_are_paid/0"))
                .containsExactly("[{\"caregiver\":\"K1\",\"hourly\":12}]", "{\"caregiver\":\"K0\",\"hourly\":11.67}");
        assertThat(Recap.text(outcome))
                .containsPattern("Total +85.00")
                .contains("Money leaves out mileage", "1 caregiver with no wage");
        assertThat(Summary.of(outcome(hardDays("agency"), HARD_ROWS))).doesNotContain("money");
    }

    @Test
    void aCallWithAChoiceOfDaysCountsAsOftenAsItIsWanted() throws IOException {
        Sketch week = Sketch.of("agency").caregiver();
        for (int day = 0; day < 5; day++) {
            week.visit(day + " 08:00", 30, visit -> visit.client(0).choice(new DayChoice(0, 2, 1)));
        }

        assertThat(Recap.text(outcome(week, "V0 K0", "V3 K0")))
                .startsWith("The plan is valid and serves all 2 visits.");
        assertThat(values(outcome(week, "V3 K0"), "/", "visits", "unassigned")).containsExactly("2", "1");
    }

    @Test
    void aCallThatAReplanMovesToAnotherOfItsDaysIsNotUnassigned() {
        UnaryOperator<VisitBuilder> once = visit -> visit.client(0).choice(new DayChoice(0, 1, 1));
        Sketch week = Sketch.of("agency").caregiver().visit("08:00", 30, once).visit("1 08:00", 30, once);
        Input replan = new Input(
                week.problem(),
                Conf.defaults(),
                "agency",
                false,
                Optional.empty(),
                Map.of(),
                Optional.of(List.of(new Input.OldRow("V0", "C0", "K0", "Mon", "08:00"))),
                List.of(),
                "");
        Function<String[], List<Difference>> changes = rows -> Difference.allOf(new Outcome(
                replan,
                week.plan(rows),
                week.audit(rows),
                Optional.of(week.audit("V0 K0")),
                Map.of(),
                OptionalDouble.empty(),
                SmallWeek.RUN));

        assertThat(changes.apply(new String[] {"V1 K0"}))
                .extracting(Difference::kind)
                .containsExactly("another day", "new");
        assertThat(changes.apply(new String[0])).extracting(Difference::kind).containsExactly("unassigned");
    }

    @Test
    void theRoundsMostAtRiskComeFirst() throws IOException {
        Sketch day = Sketch.of("agency")
                .visit("08:00", 60)
                .visit("09:10", 30)
                .visit("08:00", 180)
                .visit("11:10", 30)
                .visit("08:00", 30)
                .caregiver()
                .caregiver()
                .caregiver();
        Outcome outcome = outcome(day, "V0 K0", "V1 K0", "V2 K1", "V3 K1", "V4 K2");

        assertThat(Recap.text(outcome)).contains("Most at risk of running late: K1 on Mon and K0 on Mon.");
        assertThat(values(outcome, "/rounds_at_risk/", "0/caregiver", "1/caregiver", "2"))
                .containsExactly("\"K1\"", "\"K0\"", "");
    }

    private static Sketch hardDays(String profile) {
        return Sketch.of(profile)
                .visit("07:00", 60)
                .visit("21:00", 60)
                .visit("1 06:00", 60)
                .visit("1 06:30", 30, visit -> visit.client(2))
                .caregiver()
                .caregiver();
    }

    private static Contract wage(double wage) {
        return new Contract(Map.of(), Map.of(), List.of(), wage);
    }

    private static Contract onLeave(Leave leave) {
        return new Contract(Map.of(), Map.of(), List.of(leave), 0);
    }

    private static Outcome outcome(Sketch sketch, String... rows) {
        return SmallWeek.outcomeOf(sketch.problem(), sketch.plan(rows));
    }

    private static List<String> values(Outcome outcome, String prefix, String... keys) throws IOException {
        JsonNode summary = new ObjectMapper().readTree(Summary.of(outcome));
        return Stream.of(keys).map(key -> summary.at(prefix + key).toString()).toList();
    }
}
