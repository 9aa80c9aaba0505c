package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplanationTest {
    @TempDir
    Path temp;

    @Test
    void aValidPlanIsExplainedTermByTerm() throws IOException {
        Outcome outcome = SmallWeek.in(temp).outcome();
        assertThat(Explanation.text(outcome.input(), outcome.verdict()))
                .startsWith("""
                The plan is valid and leaves 1 of 4 visits unassigned.
                It costs 102,680 under the profile agency.

                  term                     amount      cost
                  paid_minutes                180     1,800
                  travel_minutes               10        50
                  commute_minutes               0         0
                  overtime_minutes             30       150
                  off_preference_minutes        0         0
                  caregivers_per_client         3       600
                  affinity_shortfall            8        80
                  unassigned                    1   100,000
                  total                             102,680
                """)
                .endsWith("Unassigned visits:\n  v4 (Dan, 2027-01-05 12:00)");
    }

    @Test
    void aBrokenRuleNamesItsCaregiverDayAndVisits() throws IOException {
        Input input = SmallWeek.in(temp, "Añn", "Cleo", "").outcome().input();
        Verdict hurried = Audit.of(
                input.problem(),
                new Rota(List.of(new Stop(0, 0, 480, 540), new Stop(1, 0, 545, 575), new Stop(1, 1, 545, 575))));

        assertThat(Explanation.text(input, hurried))
                .startsWith("The plan is not valid: it has 1 broken rule.")
                .contains(
                        "no time to travel (Añn, 2027-01-04, v1 for Cleo at 08:00, v2 for Dan at 09:05): one ends at 09:00 and the next starts at 09:05");
        String json = Explanation.json(input, hurried);
        JsonNode verdict = new ObjectMapper().readTree(json);
        assertThat(json).matches("\\p{ASCII}*");
        assertThat(Stream.of(
                                "/valid",
                                "/terms/paid_minutes",
                                "/faults/0/rule",
                                "/faults/0/caregiver",
                                "/faults/0/day",
                                "/faults/0/visits/1")
                        .map(key -> verdict.at(key).asText()))
                .containsExactly("false", "125", "no time to travel", "Añn", "2027-01-04", "v2");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(Terminal.join(List.of("a\u001b[2Jb\nc", "d"))).isEqualTo("a [2Jb c\nd");
    }

    @Test
    void theRecapIsInHoursAndCaregivers() throws IOException {
        assertThat(Recap.text(SmallWeek.in(temp).outcome())
                        .replaceAll(" +", " ")
                        .lines()
                        .map(String::strip))
                .contains(
                        // 2,680 against 3,330, without the price of the visit that both leave out.
                        "It costs 19.5% less than the plan in use.",
                        // 102,680 / 101,000 = 1.0166
                        "Its cost is at most 1.7% above the cheapest valid plan.",
                        "Paid hours 3 3.8 -0.8",
                        "Caregivers 2 2",
                        "Caregivers per client 1.5 2 -0.5",
                        "Cost of the visits served 2,680 3,330 -650",
                        "anneal 11 15 650");
    }

    @Test
    void aReplanSaysWhatItAddsToWhatIsLeftOfTheOldRota() throws IOException {
        Outcome replan = SmallWeek.in(temp).replanOf("v1,,Ann,,8:00\nv2,,Ann,,9:15\nv2,,Bo,,9:15\nv3,,Gus,,8:00\n");

        // Gus has left. Without v3, the plan of 2,680 has 45 paid minutes, 30 of overtime and 2 of affinity less.
        assertThat(Recap.text(replan))
                .contains(
                        "the old rota leaves 2 visits unassigned.",
                        "This plan adds 620 points (30.1%) to the cost of what is left of it.",
                        "with 2 caregivers and 1 client to tell")
                .doesNotContain("less than", "plan in use");
        assertThat(new ObjectMapper()
                        .readTree(Summary.of(replan))
                        .get("added_cost")
                        .asInt())
                .isEqualTo(620);
    }

    @Test
    void aRunThatWasCutShortSaysSo() throws IOException {
        Outcome whole = SmallWeek.in(temp).outcome();
        Outcome.Run run = new Outcome.Run(
                1,
                2,
                3,
                4,
                0,
                2,
                0.9,
                false,
                List.of(),
                List.of(),
                true,
                "anneal",
                "starts may move",
                OptionalDouble.of(0.25));
        Outcome stopped = new Outcome(
                whole.input(), whole.plan(), whole.verdict(), whole.current(), Map.of(), whole.lowerBound(), run);

        assertThat(Recap.text(stopped)).contains("The run was cut short", "25% of their work");
        assertThat(Summary.of(stopped)).contains("\"cut_short\" : true", "\"engine\" : \"anneal\"", "\"kept\" : 0.25");
        assertThat(Recap.text(whole)).doesNotContain("cut short");
    }

    @Test
    void theGapToTheBoundIsNeverUnderstated() throws IOException {
        Outcome outcome = SmallWeek.in(temp).outcome();
        Function<Double, List<String>> remarks = bound -> {
            Outcome alone = new Outcome(
                    outcome.input(),
                    outcome.plan(),
                    outcome.verdict(),
                    Optional.empty(),
                    Map.of(),
                    OptionalDouble.of(bound),
                    outcome.run());
            return Headlines.remarks(alone, Comparison.of(alone));
        };
        assertThat(remarks.apply(102_679.0)).containsExactly("Its cost is at most 0.1% above the cheapest valid plan.");
        assertThat(remarks.apply(102_680.0)).containsExactly("No valid plan is cheaper.");
        assertThat(remarks.apply(93_400.0)).containsExactly("Its cost is at most 10% above the cheapest valid plan.");
        assertThat(remarks.apply(93_300.0)).isEmpty();
        assertThat(remarks.apply(0.0)).isEmpty();
    }
}
