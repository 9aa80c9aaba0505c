package org.carerota.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A test that uses the report as a planner would, in a real browser. */
abstract class InBrowser {
    static Browser browser;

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

    void open(Problem problem, Plan plan) throws IOException {
        open(SmallWeek.outcomeOf(problem, plan));
    }

    void open(Outcome outcome) throws IOException {
        browser.open(Files.writeString(Files.createTempFile(temp, "report", ".html"), Page.of(outcome)));
    }
}
