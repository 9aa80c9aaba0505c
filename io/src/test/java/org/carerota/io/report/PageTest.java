package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Improvements;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class PageTest extends InBrowser {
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
}
