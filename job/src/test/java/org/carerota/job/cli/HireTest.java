package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.carerota.job.console.StopSignal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A double-up overlaps a nurse's visit on Monday, so three are needed. One visit runs past midnight. */
@Timeout(600)
class HireTest {
    @TempDir
    Path folder;

    private Path week;
    private Path out;

    @BeforeEach
    void writeTheVisits() throws IOException {
        week = Files.createDirectory(folder.resolve("week"));
        out = folder.resolve("out");
        Files.writeString(week.resolve("visits.csv"), """
                visit,client,day,start,minutes,staff,skills,caregiver,lat,lon
                lift,x,Mon;Wed,08:00,60,2,hoist,,52,-1.5
                dress,y,Mon,08:30,30,1,nursing:2,Ann,52,-1.5
                night,y,Mon,23:45,30,1,,,52,-1.5
                """);
    }

    @Test
    void withoutStaffTheHiresAreACompleteTableOfCaregivers() throws IOException, InterruptedException {
        carerota("solve", week, "--hire", "--out", out, "--batches", 2, "--set", "search.batch_evaluations=20000")
                .succeeded();

        JsonNode summary = Ran.summary(out);
        assertThat(summary.get("hires").asInt()).isEqualTo(3);
        assertThat(summary.get("least_caregivers").asInt()).isEqualTo(3);
        assertThat(summary.get("unassigned").asInt()).isZero();
        assertThat(Files.readAllLines(out.resolve("hires.csv")))
                .map(line -> line.split(",", -1)[0])
                .containsExactly("caregiver", "Ann", "hire-1", "hire-2");
        Files.copy(out.resolve("hires.csv"), week.resolve("caregivers.csv"));
        Ran.assertSound(week, out);
        assertThat(carerota("check", week, out).err()).doesNotContain("Warning");
    }

    @Test
    void aStoppedRunResumesWithItsHiresAndStaffKeepWhatTheyCan() throws IOException, InterruptedException {
        Files.writeString(week.resolve("caregivers.csv"), "caregiver,skills,pay\nAnn,nursing:2;hoist,2\n");
        Files.writeString(week.resolve("hires.csv"), """
                kind,skills,from,to,count
                aide,,07:00,22:00,
                lifter,hoist,07:00,12:00,5
                """);
        Object[] solve = {"solve", week, "--hire", "--out", out, "--batches", 2, "--slots", 1};
        StopSignal signal = new StopSignal(List.of());
        signal.raise(StopSignal.Kind.SIGTERM);
        assertThat(carerota(signal, solve).status()).isEqualTo(143);

        Ran resumed = carerota(solve).succeeded();

        assertThat(resumed.out()).contains("It hires 2 caregivers, which is the least possible.");
        assertThat(Files.readAllLines(out.resolve("hires.csv")))
                .map(line -> line.replaceFirst("-\\d", ""))
                .containsExactlyInAnyOrder(
                        "caregiver,kind,skills,days,days_worked,hours_worked,skills_used,mode,from,to",
                        "lifter,lifter,hoist,\"Mon;Wed\",2,2,hoist,car,07:00,12:00",
                        "lifter,lifter,hoist,Mon,1,1,hoist,car,07:00,12:00");
    }

    @Test
    void theHiresOfOneWeekAreReplannedAndServeTheNext() throws IOException, InterruptedException {
        Files.writeString(week.resolve("settings.csv"), "setting,value\nrules.min_rest_hours,11\n");
        Files.writeString(week.resolve("visits.csv"), """
                visit,client,day,start,minutes,lat,lon
                early,x,Mon,06:30,30,52,-1.5
                late,y,Sun,22:00,30,52,-1.5
                """);
        Path again = folder.resolve("again");
        Path next = folder.resolve("next");
        hire(out, "--week", "2027-01-04");
        assertThat(hires(out)).containsExactly("hire-1,hire,,\"Mon;Sun\"");

        hire(again, "--week", "2027-01-04", "--from", out);
        assertThat(hires(again)).isEqualTo(hires(out));
        assertThat(Ran.summary(again).get("changes").asInt()).isZero();

        // Last week's hire ended at 22:30 on Sunday, and may not start at 06:30.
        hire(next, "--week", "2027-01-11", "--after", out);
        assertThat(hires(next)).containsExactly("hire-2,hire,,\"Mon;Sun\"");

        Files.copy(out.resolve("hires.csv"), week.resolve("caregivers.csv"));
        hire(next, "--week", "2027-01-18");
        assertThat(hires(next)).isEmpty();
        assertThat(Ran.summary(next).get("unassigned").asInt()).isZero();
    }

    private void hire(Path result, Object... more) throws InterruptedException {
        Object[] solve = {
            "solve",
            week,
            "--hire",
            "--out",
            result,
            "--overwrite",
            "--batches",
            1,
            "--set",
            "search.batch_evaluations=1000"
        };
        carerota(Stream.concat(Stream.of(solve), Stream.of(more)).toArray()).succeeded();
    }

    /** Their rows, as far as their days. */
    private static List<String> hires(Path result) throws IOException {
        return Files.readAllLines(result.resolve("hires.csv")).stream()
                .skip(1)
                .map(row -> row.replaceFirst(",\\d.*", ""))
                .toList();
    }

    @Test
    void mistakesAreNamed() throws IOException, InterruptedException {
        carerota("solve", week, "--out", out).failed(Exit.BAD_INPUT, "no table caregivers", "--hire");
        carerota("solve", week, "--hire", "--out", out, "--set", "hire.price=dear")
                .failed(Exit.BAD_INPUT, "hire.price");
        Files.writeString(week.resolve("hires.csv"), "kind,count\ncarer,many\n");
        carerota("solve", week, "--hire", "--out", out).failed(Exit.BAD_INPUT, "hires.csv, row 2, count");
    }
}
