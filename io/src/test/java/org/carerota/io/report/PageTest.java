package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.io.FrontPlan;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Improvements;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the report as a planner would, in a real browser. */
class PageTest {
    private static final List<String> VIEWS = List.of(
            "timeline",
            "map",
            "caregivers",
            "caregiver/0",
            "pages",
            "clients",
            "client/0",
            "letters",
            "letters/0",
            "progress",
            "find",
            "overview");
    private static Browser browser;

    @TempDir
    Path temp;

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = new Browser();
    }

    @AfterEach
    void noScriptFailedAndNothingWasFetched() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.run("return performance.getEntriesByType('resource').length")
                        .asInt())
                .isZero();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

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
    void theTimelineWorksByKeyboard() throws IOException {
        open(SmallWeek.in(temp).outcome());
        browser.press("2");
        assertThat(browser.texts(".row:not(.ruler)")).containsExactly("Ann Cleo Dan 1:45", "Bo Dan 0:30");
        assertThat(browser.texts(".track .double")).hasSize(2);
        browser.run("document.querySelector('.visit').focus()");
        browser.press(Browser.RIGHT);
        assertThat(browser.texts("#tip div"))
                .contains("Dan, 09:15–09:45", "After 10 min of travel and 5 min of waiting");
        browser.press(Browser.DOWN);
        assertThat(browser.texts("#tip div")).contains("Visit v2, by Bo and Ann");
        browser.press(Browser.ENTER);
        assertThat(browser.texts("td")).contains("Ann + Bo", "unassigned: nobody has the skill nursing");
    }

    @Test
    void theDayAndThePlanCanBeSwitched() throws IOException {
        open(SmallWeek.in(temp).outcome());
        browser.show("timeline");
        browser.click("#day-1");
        assertThat(browser.texts(".left-out")).containsExactly("1 unassigned visit: Dan 12:00");
        assertThat(browser.texts("tbody tr")).containsExactly("Bo 00:00–24:00 24:00");
        browser.click("#plan-1");
        assertThat(browser.texts(".row:not(.ruler)")).containsExactly("Bo Cleo 0:45");
    }

    @Test
    void searchFindsNotesAndNarrowsLists() throws IOException {
        open(SmallWeek.in(temp, "Ann", "Cléo", "key under the mat").outcome());
        browser.press("/THE MAT");
        assertThat(browser.texts("main > .panel:only-child tbody tr"))
                .singleElement()
                .asString()
                .contains("08:00–09:00 Cléo Ann v1");
        browser.press(Browser.ESCAPE);
        assertThat(browser.texts(".verdict")).hasSize(1);
        browser.show("timeline");
        browser.press("cleo");
        assertThat(browser.texts(".row .name")).containsExactly("Ann");
    }

    @Test
    void hoursRoutesAndClientsAreThoseOfThePlan() throws IOException {
        open(SmallWeek.in(temp).outcome());
        browser.show("caregivers");
        assertThat(browser.texts("tbody tr")).containsExactly("Ann 2 3 2:30 2:00 +0:30 2:30", "Bo 1 1 0:30 – 1:15");
        browser.show("clients");
        assertThat(browser.texts("tbody tr"))
                .containsExactly("Cleo 1 2 08:00 Ann 08:00 Ann", "Dan 2 2 09:15 Ann + Bo 12:00 unassigned");
        browser.show("map");
        browser.click("button.link");
        assertThat(browser.texts(".marker")).containsExactly("1", "2");
    }

    @Test
    void aReplanSaysWhomToTell() throws IOException {
        open(SmallWeek.in(temp).replanOf("v1,,Gus,,8:00\nv2,,Bo,,9:15\nv2,,Gus,,9:15\nv3,,Ann,,8:00\n"));
        assertThat(browser.texts(".panel p"))
                .contains("Caregivers to tell: Ann, Bo, Gus", "Clients to tell: Cleo, Dan");
        browser.show("caregiver/0");
        assertThat(browser.texts(".track .changed")).containsExactly("Cleo", "Dan");
    }

    @Test
    void afterAReplanEachPageSaysWhatWasLostAndWhatChangedFromWhat() throws IOException {
        open(SmallWeek.in(temp).replanOf("v1,,Bo,,7:30\nv2,,Ann,,9:00\nv2,,Bo,,9:00\nv9,Cleo,Bo,2027-01-05,18:00\n"));

        browser.show("caregiver/1");
        assertThat(browser.texts(".left-out li"))
                .containsExactly("Mon 4 Jan 07:30, Cleo: goes to Ann", "Tue 5 Jan 18:00, Cleo: cancelled");
        assertThat(browser.texts("td.wide")).containsExactly("Dan · with Ann · Was 09:00");
        browser.show("letters/0");
        assertThat(browser.texts(".left-out li")).containsExactly("Tue 5 Jan 18:00, Bo: cancelled");
        assertThat(browser.texts("td.wide")).containsExactly("Ann Was 07:30, Bo", "Ann New");
    }

    @Test
    void aNameIsFoundInEitherOrderAndOnlyItsLetterStaysOnShow() throws IOException {
        open(SmallWeek.in(temp, "Ann", "Abbott, Mrs Iris", "the key is with Dan")
                .outcome());
        browser.show("letters/1");

        browser.press("/iris abbott");
        assertThat(browser.texts(".toolbar .note + button")).containsExactly("Print for 1 client");
        assertThat(browser.texts(".letter h2")).singleElement().asString().startsWith("Visits for Abbott, Mrs Iris");
        browser.press(Browser.ESCAPE + "da");
        assertThat(browser.texts(".letter h2")).singleElement().asString().startsWith("Visits for Dan");
    }

    @Test
    void improvementsAreStepsInWordsWithWhatTheyAddUpTo() throws IOException {
        Outcome found = SmallWeek.in(temp).outcome();
        Change change = Change.between(found.plan(), found.plan());
        List<Step> steps = List.of(new Step(change, 1, 450, "Give it to Ann"), new Step(change, 2, 200, "Come sooner"));
        open(new Outcome(
                found.input(),
                found.plan(),
                found.verdict(),
                found.current(),
                found.reasons(),
                found.lowerBound(),
                found.run(),
                Optional.of(new Improvements(5, Optional.empty(), steps))));

        browser.show("improvements");

        assertThat(browser.texts("h2")).startsWith("2 steps save 650 points, with 3 of the 5 changed rows allowed.");
        assertThat(browser.texts("tbody tr"))
                .containsExactly("1 Give it to Ann 1 450 1 450", "2 Come sooner 2 200 3 650");
        assertThat(browser.texts(".plot .dot")).hasSize(2);
    }

    @Test
    void lettersPagesAndReasonsFitAPhone() throws IOException {
        open(SmallWeek.in(temp, "Anastasia Featherstonehaugh", "Whitworth-Smythe, Harold", "key under the mat")
                .outcome());
        try {
            browser.devTools(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
            for (String view : List.of("letters", "client/0", "caregiver/0", "overview")) {
                browser.show(view);
                JsonNode overhang = browser.run("""
                        const parts = [document.documentElement, ...document.querySelectorAll('.sheet .table, .stacks')];
                        return Math.max(...parts.map(part => part.scrollWidth - part.clientWidth));""");
                assertThat(overhang.asInt()).as(view).isZero();
            }
        } finally {
            browser.devTools("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void barsShowSurnames() throws IOException {
        List<String> names = List.of(
                "Mrs Ada Lovelace",
                "Mr. J. R. Hartley Jr",
                "Okafor, Mrs Ngozi",
                "NOWAK Jan",
                "Dr Els van der Berg (Flat 2)",
                "Patel S",
                "Room 4",
                "Miss Ivy Cox",
                "Mr & Mrs Tom Cox",
                "Miss");
        Sketch day = Sketch.of("agency").caregiver();
        IntStream.range(0, names.size()).forEach(hour -> day.visit(hour + ":00", 30));
        Problem plain = day.problem();
        Problem named = new Problem(
                plain.horizon(),
                plain.visits(),
                plain.caregivers(),
                names,
                plain.places(),
                plain.travel(),
                plain.affinity(),
                plain.rules(),
                plain.objective(),
                plain.surroundings());
        open(
                named,
                day.plan(IntStream.range(0, names.size())
                        .mapToObj(visit -> "V" + visit + " K0")
                        .toArray(String[]::new)));

        browser.show("timeline");

        assertThat(browser.texts(".track .visit"))
                .containsExactly(
                        "Lovelace",
                        "Hartley",
                        "Okafor",
                        "NOWAK",
                        "Berg",
                        "Patel",
                        "Room 4",
                        "Cox Ivy",
                        "Cox Tom",
                        "Miss");
    }

    @Test
    void aClientsPageHoldsOnlyWhenAndWho() throws IOException {
        open(SmallWeek.in(temp).outcome());

        browser.show("letters");

        assertThat(browser.texts(".letter tbody tr"))
                .containsExactly(
                        "Mon 4 Jan 08:00–09:00 Ann",
                        "Tue 5 Jan 08:00–08:45 Ann",
                        "Mon 4 Jan 09:15–09:45 Ann and Bo",
                        "Tue 5 Jan Asked for 12:00 Not yet arranged");
        assertThat(browser.texts("main").get(0)).doesNotContain("key under the mat", "in use", "nursing");
    }

    @Test
    void aStartAfterMidnightStandsUnderItsDayAndAnUnchosenDayIsNoVisit() throws IOException {
        Sketch week = Sketch.of("agency")
                .caregiver()
                .visit("6 23:30", 30, visit -> visit.starts(Sketch.window("6 23:30", "7 00:30")))
                .visit("08:00", 30, visit -> visit.client(0).choice(new DayChoice(0, 1, 1)))
                .visit("1 08:00", 30, visit -> visit.client(0).choice(new DayChoice(0, 1, 1)));
        open(week.problem(), week.plan("V0 K0 7 00:10", "V2 K0"));

        browser.show("caregiver/0");
        assertThat(browser.texts("th:first-child")).containsExactly("Tue", "next Mon");
        for (String view : List.of("client/0", "letters/0")) {
            browser.show(view);
            assertThat(browser.texts("tbody td:first-child")).as(view).containsExactly("Tue", "next Mon");
        }
        browser.show("clients");
        assertThat(browser.texts("th")).endsWith("Sun", "next Mon");
    }

    @Test
    void namesStayTextInEveryView() throws IOException {
        String name = "</script><!--<img src=x>&amp;%s";
        open(SmallWeek.in(temp, name, name, name).outcome());
        for (String view : VIEWS) {
            browser.show(view);
            assertThat(browser.run("return document.images.length").asInt()).isZero();
            if (!List.of("progress", "overview").contains(view)) {
                assertThat(browser.texts("main").get(0)).as(view).contains(name);
            }
        }
    }

    @Test
    void aLargePlanIsDrawnInPartsButPrintedWhole() throws IOException {
        Problem problem = RandomProblems.agencyWeek(1, 120);
        Plan plan = Plan.empty(problem);
        Arrays.setAll(plan.caregivers(), seat -> seat % problem.caregivers().size());
        open(problem, plan);
        browser.show("pages");
        assertThat(browser.texts(".sheet h2")).hasSize(5);
        browser.run("dispatchEvent(new Event('beforeprint'))");
        assertThat(browser.texts(".sheet h2")).hasSameSizeAs(problem.caregivers());
    }

    @Test
    void everyViewCopesWithEmptyAndBrokenPlans() throws IOException {
        for (int seed = 0; seed < 4; seed++) {
            Problem problem = seed == 1 ? RandomProblems.drawRounds(seed) : RandomProblems.draw(seed);
            open(problem, seed == 0 ? Plan.empty(problem) : RandomProblems.anyPlan(problem, seed));
            for (String view : VIEWS) {
                browser.show(view);
                assertThat(browser.run("return document.querySelector('main').innerHTML")
                                .asText())
                        .as(view)
                        .isNotBlank()
                        .doesNotContain("NaN", "undefined", "Infinity", "null");
            }
        }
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

    private void open(Problem problem, Plan plan) throws IOException {
        open(SmallWeek.outcomeOf(problem, plan));
    }

    private void open(Outcome outcome) throws IOException {
        browser.open(Files.writeString(Files.createTempFile(temp, "report", ".html"), Page.of(outcome)));
    }
}
