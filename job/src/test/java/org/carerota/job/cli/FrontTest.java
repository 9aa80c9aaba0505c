package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.carerota.job.cli.Ran.carerota;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class FrontTest {
    @TempDir
    Path folder;

    @Test
    void writesValidPlansThatNoneDominatesAndRepeatsItself() throws IOException, InterruptedException {
        Path week = Ran.week(folder, "agency", 12);
        Path first = front(week, "first");

        JsonNode plans = Ran.summary(first).get("plans");
        assertThat(plans.size()).isBetween(10, 20);
        for (int i = 0; i < plans.size(); i++) {
            JsonNode plan = plans.get(i);
            Path rota = Path.of("plans", plan.get("plan").asText(), "rota.csv");
            Ran check = carerota("check", week, first.resolve(rota), "--json").succeeded();
            assertThat(plan.get("cost").asDouble() + plan.get("welfare_penalty").asDouble())
                    .isCloseTo(
                            new ObjectMapper().readTree(check.out()).get("cost").asDouble(), within(1e-6));
            if (i > 0) {
                assertThat(plan.get("cost").asDouble())
                        .isGreaterThan(plans.get(i - 1).get("cost").asDouble());
                assertThat(plan.get("welfare_penalty").asDouble())
                        .isLessThan(plans.get(i - 1).get("welfare_penalty").asDouble());
            }
        }
        assertThat(Ran.summary(first).get("batches").asInt()).isEqualTo(16);
        assertThat(front(week, "second").resolve("front.csv")).hasSameBinaryContentAs(first.resolve("front.csv"));
    }

    @Test
    void theExactFrontOfATinyDayIsWrittenWhole() throws IOException, InterruptedException {
        Path out = folder.resolve("exact");

        Ran ran = carerota("front", tinyDay(), "--out", out, "--profile", "cost-welfare", "--strategy", "augmecon2")
                .succeeded();

        // Each of the 30 minutes that the caregiver can wait for the preferred start costs one, and saves one.
        assertThat(Files.readAllLines(out.resolve("front.csv"))).hasSize(1 + 31).contains("1,70,5790", "31,100,5760");
        assertThat(ran.err()).doesNotContain("not exact");
    }

    @Test
    void anExactSearchThatIsCutShortSaysSo() throws IOException, InterruptedException {
        Path out = folder.resolve("hasty");

        Ran ran = carerota("front", tinyDay(), "--out", out, "--strategy", "augmecon2", "--time", "1ms");

        assertThat(ran.succeeded().err()).contains("not exact");
        assertThat(out.resolve("_SUCCESS")).exists();
    }

    @Test
    void refusesWhatHasNoFrontBeforeItTouchesTheFolder() throws InterruptedException {
        Path week = Ran.week(folder, "agency", 5);
        Path out = folder.resolve("refused");
        Map<List<String>, String> mistakes = Map.of(
                List.of("--strategy", "augmecon2"), "at most 10 visits",
                List.of("--strategy", "anneal"), "auto, bialns, nsga2, augmecon2",
                List.of("--profile", "weekly"), "nothing to trade",
                List.of("--set", "front.welfare_terms=afinity_shortfall"), "'affinity_shortfall'?",
                List.of("--set", "nsga2.population=1"), "nsga2.population");

        for (Map.Entry<List<String>, String> mistake : mistakes.entrySet()) {
            carerota(
                            "front",
                            week,
                            "--out",
                            out,
                            mistake.getKey().get(0),
                            mistake.getKey().get(1))
                    .failed(Exit.BAD_INPUT, mistake.getValue());
        }
        assertThat(out).doesNotExist();
    }

    private Path front(Path week, String name) throws InterruptedException {
        Path out = folder.resolve(name);
        carerota("front", week, "--out", out, "--batches", 16, "--slots", 2, "--set", "search.batch_evaluations=20000")
                .succeeded();
        return out;
    }

    private Path tinyDay() throws IOException {
        Path day = Files.createDirectory(folder.resolve("day"));
        Files.writeString(day.resolve("visits.csv"), """
                visit,client,day,earliest,latest,prefer_from,prefer_to,minutes,lat,lon
                V1,C1,Mon,08:00,08:00,,,40,50.0,8.0
                V2,C2,Mon,08:30,10:00,09:10,09:30,30,50.0,8.0
                """);
        Files.writeString(day.resolve("caregivers.csv"), "caregiver\nK1\n");
        return day;
    }
}
