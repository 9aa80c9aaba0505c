package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Contract;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class RecapTest {
    private static final Contract WAGE = new Contract(Map.of(), Map.of(), List.of(), 20);

    private final Sketch day = Sketch.bare()
            .set("weight.paid_minutes", 10)
            .set("weight.unassigned", 100_000)
            .visit("08:00", 60)
            .visit("08:00", 30)
            .caregiver()
            .caregiver();

    @Test
    void itSaysWhetherThePlanCanBeHandedOut() {
        assertThat(Recap.brief(against(day, day.audit(), "V0 K0", "V1 K1"))).contains("This plan can be handed out.");
        assertThat(Recap.brief(against(day, day.audit(), "V0 K0")))
                .contains("Before you hand this plan out, see to 1 unassigned visit.");
        assertThat(Recap.brief(against(day, day.audit(), "V0 K0", "V1 K0"))).contains("Do not hand this plan out");
    }

    @Test
    void fillingAHoleIsNoSaving() {
        assertThat(Recap.brief(against(day, day.audit("V0 K0"), "V0 K0", "V1 K1")))
                .contains("It costs 50% more than the plan in use, and serves 1 more visit.")
                .containsPattern("Cost of the visits served, points +900 +600 +\\+300")
                .doesNotContain("100,600");
    }

    @Test
    void norIsDroppingALongVisitForAShortOne() {
        assertThat(Recap.brief(against(day, day.audit("V0 K0"), "V1 K0")))
                .contains("leaves out 1 visit that the plan in use serves, so a lower cost is no saving.")
                .doesNotContain("less than");
    }

    @Test
    void moneyComesBeforePointsAndSaysWhatBecameUnpaid() {
        Sketch stretched = Sketch.of("agency")
                .visit("08:00", 60)
                .visit("09:30", 60, visit -> visit.starts(Sketch.window("09:30", "13:00")))
                .caregiver(caregiver -> caregiver.contract(WAGE));

        // After 10 minutes of travel, 20 of paid waiting, at 20 an hour, turn into an unpaid gap.
        assertThat(Recap.brief(against(stretched, stretched.audit("V0 K0", "V1 K0"), "V0 K0", "V1 K0 13:00")))
                .containsSubsequence(
                        "In money it comes to 43.33, which is 6.67 less than the plan in use.",
                        "Of the wages saved, 6.67 is waiting that became unpaid.",
                        "In points",
                        "Money, in all",
                        "Cost, points");
    }

    @Test
    void evenAPlanWithEveryFlawFitsOneScreen() {
        Sketch hard = Sketch.of("agency")
                .visit("07:00", 60)
                .visit("21:00", 60)
                .visit("1 06:00", 60)
                .visit("1 06:30", 30, visit -> visit.client(2))
                .visit("1 12:00", 30)
                .caregiver(caregiver -> caregiver.contract(WAGE));
        Outcome outcome = against(hard, hard.audit("V0 K0"), "V0 K0", "V1 K0", "V2 K0", "V3 K0");

        List<String> lines = Recap.brief(outcome).lines().toList();

        // With the blank line, the line that names the folder and the prompt, that is at most 24 rows of 80 columns.
        assertThat(lines.stream()
                        .mapToInt(line -> Math.max(1, (line.length() + 79) / 80))
                        .sum())
                .isLessThanOrEqualTo(21);
        assertThat(lines).anyMatch(line -> line.contains("1 rest under 11 hours (K0)"));
        assertThat(Recap.text(outcome)).contains("Who pays for it");
    }

    @Test
    void theLegsOfOneStrategyAreOneRow() {
        List<Outcome.Gain> legs = List.of(
                new Outcome.Gain("anneal", 2, 1.5, 100),
                new Outcome.Gain("alns", 1, 1, 0),
                new Outcome.Gain("anneal", 3, 2, 50));

        assertThat(Gains.byStrategy(new Outcome.Run(1, 5, 9, 6, 0, 1, 1, false, legs, List.of())))
                .containsExactly(new Outcome.Gain("anneal", 5, 3.5, 150), legs.get(1));
    }

    private static Outcome against(Sketch sketch, Verdict inUse, String... rows) {
        Outcome alone = SmallWeek.outcomeOf(sketch.problem(), sketch.plan(rows));
        return new Outcome(
                alone.input(),
                alone.plan(),
                alone.verdict(),
                Optional.of(inUse),
                Map.of(),
                OptionalDouble.empty(),
                alone.run());
    }
}
