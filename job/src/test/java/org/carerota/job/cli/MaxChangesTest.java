package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Ann is paid to wait 30, 60 and 90 minutes on three days, for a call that Bob, who knows its client, could make. */
@Timeout(600)
class MaxChangesTest {
    private static final String HEADINGS = "step,saving,visit,caregiver,start,client,day,changed_rows,in_words";
    private static final String ROTA = """
            visit,caregiver,start
            wash-Mon,ann,08:00
            wash-Tue,ann,08:00
            wash-Wed,ann,08:00
            mon,ann,09:00
            tue,ann,09:30
            wed,ann,10:00
            thu,bob,10:00
            fri,ann,10:00
            """;

    @TempDir
    Path folder;

    private Path week;

    @BeforeEach
    void writeTheWeek() throws IOException {
        week = Files.createDirectory(folder.resolve("week"));
        Files.writeString(week.resolve("caregivers.csv"), "caregiver,skills\nann,hoist\nbob,keys\n");
        Files.writeString(week.resolve("visits.csv"), """
                visit,client,day,start,minutes,skills,lat,lon
                wash,x,Mon-Wed,08:00,30,hoist,45,9
                mon,y,Mon,09:00,30,,45,9
                tue,y,Tue,09:30,30,,45,9
                wed,y,Wed,10:00,30,,45,9
                thu,y,Thu,10:00,30,keys,45,9
                fri,y,Fri,10:00,30,hoist,45,9
                """);
        Files.writeString(week.resolve("current.csv"), ROTA);
    }

    @Test
    void writesTheBestStepsWithinAShareOfTheRows() throws IOException, InterruptedException {
        // A third of eight rows is two.
        Path out = solve("--max-changes", "33%");

        assertThat(steps(out)).containsExactly("1,900,wed,bob,10:00", "2,600,tue,bob,09:30");
        assertThat(Files.readAllLines(out.resolve("improvements.csv")).get(0)).endsWith(HEADINGS);
        Ran.assertSound(week, out);
    }

    @Test
    void whatMustChangeIsOnTopOfTheLimit() throws IOException, InterruptedException {
        Files.writeString(week.resolve("current.csv"), ROTA.replace("thu,bob", "thu,ann"));

        Path out = solve("--max-changes", "1");

        assertThat(steps(out)).containsExactly("0,-200,thu,bob,10:00", "1,900,wed,bob,10:00");
    }

    @Test
    void aReplanMakesTheChangesThatSaveMoreThanTheirLoweredPrice() throws IOException, InterruptedException {
        Path old = Files.move(week.resolve("current.csv"), folder.resolve("old.csv"));

        Path out = solve("--from", old, "--set", "weight.changed_caregivers=550");

        assertThat(Files.readAllLines(out.resolve("changes.csv")).stream().skip(1))
                .map(line -> line.split(",", -1)[0])
                .containsExactlyInAnyOrder("tue", "wed");
    }

    @Test
    void refusesWhatItCannotCount() throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        for (String limit : List.of("many", "2.5", "120%", "")) {
            carerota("solve", week, "--out", out, "--max-changes", limit).failed(2, "such as 40", "such as 5%");
        }
        carerota("solve", week, "--out", out, "--max-changes", "1", "--hire").failed(2, "Give one of them");
        Files.delete(week.resolve("current.csv"));
        carerota("solve", week, "--out", out, "--max-changes", "1").failed(2, "needs a rota to improve");
    }

    private Path solve(Object... more) throws InterruptedException {
        Path out = folder.resolve("out");
        Stream<Object> usual = Stream.of(
                "solve", week, "--out", out, "--batches", 4, "--slots", 2, "--set", "search.batch_evaluations=20000");
        carerota(Stream.concat(usual, Stream.of(more)).toArray()).succeeded();
        return out;
    }

    private static List<String> steps(Path out) throws IOException {
        return Files.readAllLines(out.resolve("improvements.csv")).stream()
                .skip(1)
                .map(line -> String.join(",", List.of(line.split(",", -1)).subList(0, 5)))
                .toList();
    }
}
