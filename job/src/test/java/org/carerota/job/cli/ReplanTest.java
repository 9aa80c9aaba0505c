package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Ann has made the day's three visits at one address. Bob is free, and costs more. */
@Timeout(600)
class ReplanTest {
    private static final String VISITS = """
            visit,client,day,earliest,latest,minutes,lat,lon
            early,x,Tue,08:00,08:30,30,45,9
            noon,x,Tue,12:00,12:30,30,45,9
            late,x,Tue,17:00,17:30,30,45,9
            """;

    @TempDir
    Path folder;

    private Path week;

    @BeforeEach
    void writeTheOldPlan() throws IOException {
        week = Files.createDirectory(folder.resolve("week"));
        Files.writeString(week.resolve("visits.csv"), VISITS);
        Files.writeString(
                folder.resolve("old.csv"), "visit,caregiver,start\nearly,ann,08:10\nnoon,ann,12:20\nlate,ann,17:05\n");
    }

    @Test
    void withNothingChangedNothingChanges() throws IOException, InterruptedException {
        Path out = replan("ann,07:00,22:00,1\nbob,07:00,22:00,0.1\n");

        assertThat(rows(out)).containsExactly("ann 08:10", "ann 12:20", "ann 17:05");
        assertThat(Files.readAllLines(out.resolve("changes.csv"))).hasSize(1);
        assertThat(Ran.summary(out).get("batches").asInt()).isZero();
    }

    @Test
    void aCallThatNobodyCanServeDoesNotMakeEveryWeekSearch() throws IOException, InterruptedException {
        Files.writeString(week.resolve("visits.csv"), VISITS + "night,x,Tue,23:00,23:10,30,45,9\n");
        Files.writeString(week.resolve("caregivers.csv"), "caregiver,from,to\nann,07:00,22:00\n");
        Path out = folder.resolve("new");

        carerota("solve", week, "--template", folder.resolve("old.csv"), "--out", out)
                .succeeded();

        assertThat(rows(out)).containsExactly("ann 08:10", "ann 12:20", "ann 17:05");
        assertThat(Ran.summary(out).get("batches").asInt()).isZero();
        assertThat(out.resolve("unassigned.csv")).content().contains("Nobody can serve it");
    }

    @Test
    void theVisitsOfSomeoneWhoIsGoneKeepTheirTimes() throws IOException, InterruptedException {
        Path out = replan("bob,07:00,22:00,2\n");

        assertThat(rows(out)).containsExactly("bob 08:10", "bob 12:20", "bob 17:05");
        assertThat(Files.readAllLines(out.resolve("changes.csv"))).hasSize(1 + 3);
    }

    @Test
    void whatBeganBeforeNowStaysAndNothingMovesIntoThePast() throws IOException, InterruptedException {
        Path out = replan("ann,07:00,10:00,1\nbob,07:00,22:00,2\n", "--now", "Tue 10:00");

        assertThat(rows(out)).containsExactly("ann 08:10", "bob 12:20", "bob 17:05");
        assertThat(Files.readAllLines(out.resolve("changes.csv"))).hasSize(1 + 2);
    }

    private Path replan(String caregivers, Object... options) throws IOException, InterruptedException {
        Files.writeString(week.resolve("caregivers.csv"), "caregiver,from,to,pay\n" + caregivers);
        Path out = folder.resolve("new");
        List<Object> arguments =
                new ArrayList<>(List.of("solve", week, "--from", folder.resolve("old.csv"), "--out", out));
        arguments.addAll(List.of("--batches", 2, "--strict"));
        arguments.addAll(List.of(options));
        carerota(arguments.toArray()).succeeded();
        return out;
    }

    /** The caregiver and the start of each row. */
    private static List<String> rows(Path result) throws IOException {
        return Files.readAllLines(result.resolve("rota.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .map(cells -> cells[0] + " " + cells[2])
                .toList();
    }
}
