package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class SolveTest {
    @TempDir
    Path folder;

    @Test
    void theSameBatchesAndSeedGiveTheSameRotaInAnyRowOrder() throws IOException, InterruptedException {
        Path week = Ran.week(folder, "agency", 40);
        Path first = solveInRegions(week, "first", 1);
        try (Stream<Path> tables = Files.list(week)) {
            for (Path table :
                    tables.filter(file -> file.toString().endsWith(".csv")).toList()) {
                List<String> rows = new ArrayList<>(Files.readAllLines(table));
                Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
                Files.write(table, rows);
            }
        }

        assertThat(solveInRegions(week, "shuffled", 1).resolve("rota.csv"))
                .hasSameBinaryContentAs(first.resolve("rota.csv"));
        assertThat(Files.readString(solveInRegions(week, "reseeded", 2).resolve("rota.csv")))
                .isNotEqualTo(Files.readString(first.resolve("rota.csv")));
        assertThat(Ran.summary(first).get("batches").asInt()).isEqualTo(24);
        Ran.assertSound(week, first);
    }

    @Test
    void withNoTimeToSearchThePlanInUseIsNotLost() throws IOException, InterruptedException {
        Path week = Ran.week(folder, "agency", 20);
        Path good = solveInRegions(week, "good", 1);
        Files.write(week.resolve("current.csv"), Files.readAllBytes(good.resolve("rota.csv")));
        Path hasty = folder.resolve("hasty");

        carerota("solve", week, "--out", hasty, "--time", "1ms").succeeded();

        assertThat(Ran.summary(hasty).get("cost").asDouble())
                .isLessThanOrEqualTo(Ran.summary(good).get("cost").asDouble());
        carerota("solve", week, "--out", hasty).failed(Exit.BAD_INPUT, "--overwrite");
    }

    @Test
    void aShortLocalRunStartsNoSpark() throws IOException, InterruptedException {
        Path week = Ran.week(folder, "agency", 10);
        Path out = folder.resolve("plan");
        Path events = Files.createDirectory(folder.resolve("events"));
        System.setProperty("spark.eventLog.enabled", "true");
        System.setProperty("spark.eventLog.dir", events.toString());
        try {
            carerota("solve", week, "--out", out, "--time", "2s").succeeded();
            assertThat(events).isEmptyDirectory();
            Ran.assertSound(week, out);

            carerota("solve", week, "--out", out, "--overwrite", "--time", "2s", "--set", "job.driver_alone_seconds=1")
                    .succeeded();
            assertThat(events).isNotEmptyDirectory();
        } finally {
            System.clearProperty("spark.eventLog.enabled");
            System.clearProperty("spark.eventLog.dir");
        }
    }

    @Test
    void aWriteThatFailsLeavesNoSuccessAndTheSameCommandResumes() throws IOException, InterruptedException {
        Path week = Ran.week(folder, "agency", 10);
        Path out = folder.resolve("plan");
        Object[] command = {
            "solve", week, "--out", "full://" + out, "--batches", 2, "--set", "search.batch_evaluations=1000"
        };
        System.setProperty("spark.hadoop.fs.full.impl", FullDisk.class.getName());
        try {
            FullDisk.refused = "rota.xlsx";
            carerota(command).failed(Exit.FAILED, "No space left on device");
            assertThat(out.resolve("_SUCCESS")).doesNotExist();

            FullDisk.refused = "nothing";
            carerota(command).succeeded();
        } finally {
            System.clearProperty("spark.hadoop.fs.full.impl");
        }
        assertThat(Ran.summary(out).get("resumed").asBoolean()).isTrue();
        Ran.assertSound(week, out);
    }

    @Test
    void aStrategyThatCannotRunIsWarnedOfAndTheSummaryNamesTheOneThatRan() throws IOException, InterruptedException {
        Path out = folder.resolve("plan");
        Ran ran = carerota("solve", Ran.week(folder, "agency", 5), "--out", out, "--time", "1ms", "--strategy", "fixed")
                .succeeded();

        assertThat(ran.err()).containsPattern("Warning: .*fixed");
        assertThat(Ran.summary(out).get("engine").asText()).isEqualTo("anneal");
        assertThat(Ran.summary(out).get("engine_reason").asText()).isNotBlank();
    }

    @Test
    void aPlanThatLeavesAVisitOutIsGivenNoLowerBound() throws IOException, InterruptedException {
        Path week = Files.createDirectory(folder.resolve("week"));
        String visits = "visit,client,day,earliest,latest,minutes,lat,lon\nv1,Ann,Mon,09:00,09:10,60,51.5,0\n";
        Files.writeString(week.resolve("caregivers.csv"), "caregiver,lat,lon\nKim,51.5,0\n");
        Files.writeString(week.resolve("visits.csv"), visits);
        assertThat(Ran.summary(solveInRegions(week, "whole", 1)).has("lower_bound"))
                .isTrue();

        Files.writeString(week.resolve("visits.csv"), visits + "v2,Bob,Mon,09:00,09:10,60,51.5,0\n");
        assertThat(Ran.summary(solveInRegions(week, "holed", 1)).has("lower_bound"))
                .isFalse();
    }

    private Path solveInRegions(Path week, String name, long seed) throws InterruptedException {
        Path out = folder.resolve(name);
        carerota(
                        "solve",
                        week,
                        "--out",
                        out,
                        "--batches",
                        24,
                        "--slots",
                        3,
                        "--seed",
                        seed,
                        "--set",
                        "search.region_visits.min=30",
                        "--set",
                        "search.region_visits.fixed_factor=1",
                        "--set",
                        "search.batch_evaluations=20000")
                .succeeded();
        return out;
    }
}
