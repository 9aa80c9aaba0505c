package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.console.StopSignal;
import org.carerota.job.solve.Stores;
import org.carerota.model.plan.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs that get no time, a signal, or a folder that another has used. */
@Timeout(600)
class StoppingTest {
    @TempDir
    Path folder;

    private Path week;
    private Path out;

    @BeforeEach
    void generate() throws IOException, InterruptedException {
        week = Ran.week(folder, "agency", 12);
        Files.delete(week.resolve("current.csv"));
        out = folder.resolve("plan");
    }

    @Test
    void withNoTimeTheFirstPlanIsStillWholeAndTheRunSaysSo() throws IOException, InterruptedException {
        Ran ran = carerota("solve", week, "--out", out, "--time", "1ms").succeeded();
        assertThat(ran.err()).contains("overran --time").doesNotContain("searched alone");
        assertServesAll();
        assertThat(Ran.summary(out).get("cut_short").asBoolean()).isFalse();
    }

    @Test
    void sigtermBeforeThereIsAPlanPublishesNothing() throws InterruptedException {
        carerota(raised(StopSignal.Kind.SIGTERM), "solve", week, "--out", out).failed(143, "SIGTERM", "resume");
        assertThat(out.resolve("_SUCCESS")).doesNotExist();
        assertThat(out.resolve("rota.csv")).doesNotExist();
    }

    @Test
    void ctrlCBeforeThereIsAPlanWritesAWholeOneMarkedAsCutShort() throws IOException, InterruptedException {
        carerota(raised(StopSignal.Kind.CTRL_C), "solve", week, "--out", out, "--time", "1h")
                .succeeded();
        assertServesAll();
        assertThat(Ran.summary(out).get("cut_short").asBoolean()).isTrue();
    }

    @Test
    void aSignalThatAWrapperEchoesDoesNotGiveUpThePlan() {
        StopSignal signal = raised(StopSignal.Kind.CTRL_C);
        signal.raise(StopSignal.Kind.SIGTERM);
        assertThat(signal.isRaised()).isTrue();
        assertThat(signal.abandons()).isFalse();
    }

    @Test
    void aHalfMadeFirstPlanInACheckpointIsCompleted() throws IOException, InterruptedException {
        Input input = input();
        ResultFolder.open(Stores.out(out.toString()), input, false)
                .checkpoint(new Checkpoint(Plan.empty(input.problem()), 0, 0, 0));
        carerota("solve", week, "--out", out, "--time", "1ms").succeeded();
        assertServesAll();
    }

    @Test
    void aSecondRunOnOneFolderIsRefusedEvenWithOverwrite() throws IOException, InterruptedException {
        ResultFolder first = ResultFolder.claim(Stores.out(out.toString()), input(), false, Duration.ofSeconds(15));
        try {
            carerota("solve", week, "--out", out, "--overwrite", "--time", "1ms")
                    .failed(Exit.BAD_INPUT, "Another run is using " + out);
        } finally {
            first.release();
        }
    }

    private void assertServesAll() throws IOException, InterruptedException {
        Ran.assertSound(week, out);
        assertThat(Files.readAllLines(out.resolve("unassigned.csv"))).hasSize(1);
    }

    private Input input() {
        Request request = new Request(week.toString(), Optional.empty(), Map.of(), Optional.empty(), Optional.empty());
        return Inputs.read(request, new Configuration());
    }

    private static StopSignal raised(StopSignal.Kind kind) {
        StopSignal signal = new StopSignal(List.of());
        signal.raise(kind);
        return signal;
    }
}
