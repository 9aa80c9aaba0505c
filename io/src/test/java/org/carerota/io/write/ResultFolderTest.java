package org.carerota.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.store.FailingStore;
import org.carerota.model.settings.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final String[] USUAL = {
        "_SUCCESS",
        "_carerota",
        "report.html",
        "rota.csv",
        "rota.parquet",
        "rota.xlsx",
        "summary.json",
        "template.csv",
        "unassigned.csv"
    };

    @TempDir
    Path temp;

    private SmallWeek week;
    private Outcome outcome;
    private Checkpoint halfway;
    private Path out;

    @BeforeEach
    void readTheWeek() throws IOException {
        week = SmallWeek.in(temp.resolve("week"));
        outcome = week.outcome();
        halfway = new Checkpoint(outcome.plan(), 0.5, 6, 2500);
        out = temp.resolve("out");
    }

    @Test
    void anUnfinishedRunResumesAndAFinishedOneNeedsOverwrite() throws IOException {
        assertThat(open(false).resume()).isEmpty();
        open(false).checkpoint(halfway);
        ResultFolder folder = open(false);
        assertThat(folder.resume()).contains(halfway);
        folder.publish(outcome);
        folder.checkpoint(halfway);

        assertThat(out.toFile().list()).containsExactlyInAnyOrder(USUAL);
        assertThatThrownBy(() -> open(false))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a finished result. Add --overwrite");
        assertThat(open(true).resume()).isEmpty();
    }

    @Test
    void anOverwritingRunResumesTooAndLeavesTheOldResultUntilItEnds() throws IOException {
        SmallWeek.publish(outcome, out);
        open(true).checkpoint(halfway);
        assertThat(open(true).resume()).contains(halfway);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(USUAL);
    }

    @Test
    void anUnfinishedRunOfOtherRulesIsRefusedOrWithOverwriteIgnored() throws IOException {
        Input other = week.outcome(Map.of("weight.travel_minutes", "6")).input();
        ResultFolder.open(SmallWeek.at(out), other, false).checkpoint(halfway);
        assertThatThrownBy(() -> open(false))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("an unfinished run from another input");
        assertThat(open(true).resume()).isEmpty();
    }

    @Test
    void theUsersOwnRotaIsNotReplacedUnasked() throws IOException {
        Path own = Files.writeString(Files.createDirectory(out).resolve("rota.xlsx"), "mine");
        assertThatThrownBy(() -> open(false))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("holds rota.xlsx, which no run");
        assertThatThrownBy(() -> ResultFolder.open(SmallWeek.at(own), outcome.input(), true))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("is a file");
        assertThat(own).hasContent("mine");
    }

    @Test
    void noFileOfAnEarlierKindOfRunSurvives() throws IOException {
        SmallWeek.publish(week.replanOf("v1,Cleo,Bo,2027-01-04,08:00\n"), out);
        SmallWeek.publish(week.outcome(Map.of("output.calendars", "true")), out);
        week.publishFront(out);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        "_SUCCESS", "_carerota", "front.csv", "plans", "report.html", "summary.json");
        SmallWeek.publish(outcome, out);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(USUAL);
    }

    @Test
    void whereverTheStoreFailsTheRunIsFinishedOrResumable() throws IOException {
        String rota = Files.readString(
                SmallWeek.publish(outcome, temp.resolve("whole")).resolve("rota.csv"));
        boolean done = false;
        for (int changes = 0; !done; changes++) {
            out = temp.resolve("out" + changes);
            open(false).checkpoint(halfway);
            done = FailingStore.completes(
                    out,
                    changes,
                    folder -> ResultFolder.open(folder, outcome.input(), false).publish(outcome));
            if (Files.exists(out.resolve("_SUCCESS"))) {
                assertThat(out.toFile().list()).containsExactlyInAnyOrder(USUAL);
                assertThat(out.resolve("rota.csv")).hasContent(rota);
            } else {
                assertThat(done).isFalse();
                assertThat(open(false).resume()).contains(halfway);
            }
        }
    }

    @Test
    void warmingUpWritesNothing() throws IOException {
        open(false).warmUp();
        assertThat(out.toFile().list()).containsExactly("_carerota");
        assertThat(out.resolve("_carerota")).isEmptyDirectory();
    }

    private ResultFolder open(boolean overwrite) throws IOException {
        return ResultFolder.open(SmallWeek.at(out), outcome.input(), overwrite);
    }
}
