package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The page for each caregiver, and the letter to each client. */
class PersonalPagesTest extends InBrowser {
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
    void bothPagesSayWhoRidesWithWhom() throws IOException {
        open(SmallWeek.withALift(temp).outcome());

        browser.show("pages");

        assertThat(browser.texts("td.wide"))
                .containsExactly(
                        "Cleo · with Bo",
                        "Dan · with Bo · bring Bo by car",
                        "Cleo · with Ann",
                        "Dan · with Ann · lift there from Ann");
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
}
