package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.carerota.io.FrontPlan;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class FirstScreenTest extends InBrowser {
    @Test
    void itOpensOnTheAnswerAndThenWhatIsUnassigned() throws IOException {
        open(SmallWeek.in(temp).outcome());
        assertThat(browser.texts(".verdict h2"))
                .containsExactly("Before you hand this plan out, see to 1 unassigned visit.");
        assertThat(browser.texts(".verdict").get(0)).contains("It costs 19.5% less than the plan in use.");
        assertThat(browser.texts(".card"))
                .contains("Paid hours 3 ▼ 20% lower in use: 3.8", "Caregivers 2 the same in use: 2");
        assertThat(browser.texts(".cards + .panel tbody tr"))
                .containsExactly("Dan Tue 5 Jan 12:00 30 nobody has the skill nursing v4");
    }

    @Test
    void theFirstScreenSaysWhatIsKeptAndWhichColumnIsNotObeyed() throws IOException {
        SmallWeek week = SmallWeek.in(temp);
        Path visits = temp.resolve("visits.csv");
        Files.writeString(visits, Files.readString(visits).replace(",note", ",Allergy"));
        open(week.outcome());

        assertThat(browser.texts(".verdict > :first-child").get(0)).startsWith("The plan keeps 25% of the plan in use");
        assertThat(browser.texts(".verdict h2").get(0)).contains("1 unheeded restriction");
        assertThat(browser.texts(".verdict li")).singleElement().asString().contains("Allergy");
    }

    @Test
    void theFirstScreenSaysWhoseRestIsShort() throws IOException {
        Sketch days = Sketch.of("agency").caregiver().visit("21:00", 60).visit("1 06:30", 60);
        open(days.problem(), days.plan("V0 K0", "V1 K0"));

        assertThat(browser.texts(".rests")).containsExactly("Short rests: K0 has 8 h 30 min before Tue");
    }

    @Test
    void aLateCallIsMarkedWithTheClientToRing() throws IOException {
        Sketch day = Sketch.of("agency")
                .caregiver()
                .visit("07:00", 30, visit -> Grace.grant(visit.build(), 60).edit());
        Outcome outcome = SmallWeek.outcomeOf(
                day.problem().with(Surroundings.NONE.withNow(Sketch.at("07:10"))), day.plan("V0 K0 07:45"));
        open(outcome);

        assertThat(Recap.brief(outcome)).contains("1 call is made 45 minutes late: ring its client.");
        assertThat(browser.texts(".verdict .left-out").get(0)).endsWith("to ring: C00000 at 07:45 on Mon, 45 min late");
        browser.show("caregiver/0");
        assertThat(browser.texts("td.wide")).containsExactly("C00000 · 45 min late");
    }

    @Test
    void aPlanThatLeavesOutMoreDoesNotBeatThePlanInUse() throws IOException {
        Sketch day = Sketch.of("agency").caregiver().visit("08:00", 60).visit("10:00", 60);
        Outcome whole = SmallWeek.outcomeOf(day.problem(), day.plan("V0 K0", "V1 K0"));
        Front front = new Front(
                whole.input(),
                List.of(
                        new FrontPlan("as kind", whole.plan(), whole.verdict(), 1900, 500),
                        new FrontPlan("half", day.plan("V0 K0"), day.audit("V0 K0"), 100_900, 250)),
                Optional.of(new FrontPlan("current", whole.plan(), whole.verdict(), 2000, 500)),
                whole.run());

        browser.open(Files.writeString(temp.resolve("front.html"), Page.of(front)));

        assertThat(browser.texts(".verdict p").get(0)).contains("both counts: 0 of 2 plans");
        assertThat(browser.texts("main").get(0)).doesNotContain("shaded area");
    }

    @Test
    void theFrontStandsBesideThePlanInUse() throws IOException {
        browser.open(SmallWeek.in(temp).publishFront(temp.resolve("out")).resolve("report.html"));
        assertThat(browser.texts(".kept")).containsExactly("A plan keeps 25% of the rows of the plan in use.");
        assertThat(browser.texts(".verdict p").get(1))
                .contains("the cost rises by 5% and the welfare penalty falls by 24.4%", "both counts: 1 of 2 plans");
        assertThat(browser.texts(".plot .title")).contains("Plan in use", "Plan 2");
        browser.click("#dot-0");
        assertThat(browser.texts("main > h2")).containsExactly("Plan 1 plans/1/rota.csv");
    }
}
