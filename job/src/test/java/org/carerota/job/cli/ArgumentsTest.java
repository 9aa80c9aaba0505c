package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.job.cli.Ran.carerota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @TempDir
    static Path folder;

    private static Path week;

    @BeforeAll
    static void generate() throws InterruptedException {
        week = Ran.week(folder, "agency", 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --time soon                     | not a length of time
                    --time 0                        | not a length of time
                    --time 5s --batches 5           | Give one of them
                    --batches 0                     | --batches is 0
                    --slots -1                      | --slots is -1
                    --lambda 0                      | --lambda is 0
                    --seed one                      | --seed
                    --tiem 5s                       | --time
                    --strategy magic                | There is no strategy 'magic'
                    --strategy auto,anneal          | Give it alone
                    --master everywhere             | local[4]
                    --master yarn                   | spark-submit
                    --profile hourly                | There is no profile 'hourly'
                    --set weight.travel_minute=1    | Did you mean 'weight.travel_minutes'?
                    --set job.checkpoint_seconds=60 | from 0.1 to 15
                    --set search.rounds=many        | search.rounds
                    --set weight.travel_minutes     | KEY=VALUE
                    """)
    void aMistakeIsRefusedBeforeAnythingIsWritten(String options, String phrase) throws InterruptedException {
        Path out = folder.resolve("never");
        List<Object> arguments = new ArrayList<>(List.of("solve", week, "--out", out));
        arguments.addAll(List.of(options.split(" ")));

        carerota(arguments.toArray()).failed(Exit.BAD_INPUT, phrase);

        assertThat(out).doesNotExist();
    }

    @Test
    void whatIsMissingIsNamed() throws InterruptedException {
        carerota().failed(Exit.BAD_INPUT, "solve", "check", "generate");
        carerota("slove").failed(Exit.BAD_INPUT, "carerota solve");
        carerota("solve", week).failed(Exit.BAD_INPUT, "--out");
        carerota("solve", folder.resolve("nowhere"), "--out", folder.resolve("never"))
                .failed(Exit.BAD_INPUT, "nowhere");
        carerota("check", week, folder.resolve("lost.csv")).failed(Exit.BAD_INPUT, "lost.csv");
    }

    @Test
    void generateKeepsWhatAFolderHolds() throws InterruptedException {
        carerota("generate", "agency", "--out", week).failed(Exit.BAD_INPUT, "--overwrite");
    }

    @Test
    void checkTellsABrokenRuleFromAnUnassignedVisit() throws IOException, InterruptedException {
        Path tables = Files.createDirectory(folder.resolve("clash"));
        Files.writeString(tables.resolve("caregivers.csv"), "caregiver\nann\n");
        Files.writeString(
                tables.resolve("visits.csv"),
                "visit,client,day,start,minutes,lat,lon\na,x,Mon,09:00,60,45,9\nb,y,Mon,09:30,60,45,9\n");
        Path both = Files.writeString(folder.resolve("both.csv"), "visit,caregiver\na,ann\nb,ann\n");
        Path one = Files.writeString(folder.resolve("one.csv"), "visit,caregiver\na,ann\n");

        assertThat(carerota("check", tables, both).status()).isEqualTo(Exit.RULE_BROKEN);
        assertThat(carerota("check", tables, one).status()).isEqualTo(Exit.DONE);
        assertThat(carerota("check", tables, one, "--strict").status()).isEqualTo(Exit.RULE_BROKEN);
        Ran strict = carerota("solve", tables, "--out", folder.resolve("strict"), "--batches", 1, "--strict");
        assertThat(strict.status()).as(strict.err()).isEqualTo(Exit.RULE_BROKEN);
        assertThat(folder.resolve("strict/_SUCCESS")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "generate"})
    void helpHasExamples(String command) throws InterruptedException {
        assertThat(carerota(command, "--help").succeeded().out()).contains("Examples:", "  carerota " + command);
    }

    @ParameterizedTest
    @CsvSource({"45,45", "90s,90", "5m,300", "2.5min,150", "1h30m,5400", "1m 30s,90", "500ms,0.5", "2H,7200"})
    void lengthsOfTime(String text, double seconds) {
        assertThat(new Seconds().convert(text)).isEqualTo(seconds);
    }
}
