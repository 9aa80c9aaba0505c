package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MinSlotsTest {
    @TempDir
    Path folder;

    @Test
    void tooFewSlotsAreAFailureThatEnoughOfThemResume() throws IOException, InterruptedException {
        Path week = Ran.week(folder, "agency", 5);
        Path out = folder.resolve("plan");

        carerota("solve", week, "--out", out, "--min-slots", 2, "--master", "local[1]")
                .failed(Exit.FAILED, "--min-slots is 2, but this --master has only 1.");
        assertThat(out.resolve("_SUCCESS")).doesNotExist();

        carerota("solve", week, "--out", out, "--min-slots", 2, "--master", "local[2]", "--time", "1ms")
                .succeeded();
        assertThat(Ran.summary(out).get("resumed").asBoolean()).isTrue();
    }

    @Test
    void moreThanSlotsAllowsIsAMistake() throws InterruptedException {
        carerota("solve", "week", "--out", folder, "--min-slots", 3, "--slots", 2)
                .failed(Exit.BAD_INPUT, "--min-slots is 3, but must be from 1 to 2.");
    }
}
