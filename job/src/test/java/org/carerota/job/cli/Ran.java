package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.carerota.job.console.StopSignal;
import org.carerota.job.console.Stopwatch;

/** A command that has ended. */
record Ran(int status, String out, String err) {
    /** Runs one in this JVM. */
    static Ran carerota(Object... arguments) throws InterruptedException {
        return carerota(new StopSignal(List.of()), arguments);
    }

    static Ran carerota(StopSignal signal, Object... arguments) throws InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Main main = new Main(new Stopwatch(System.nanoTime()), signal);
        int status = main.run(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        awaitSpark("start");
        awaitSpark("stop");
        return new Ran(status, out.toString(), err.toString());
    }

    /** Generates a week in a new folder. */
    static Path week(Path parent, String shape, int clients) throws InterruptedException {
        Path week = parent.resolve("week");
        carerota("generate", shape, "--clients", clients, "--out", week).succeeded();
        return week;
    }

    static JsonNode summary(Path result) throws IOException {
        return new ObjectMapper().readTree(result.resolve("summary.json").toFile());
    }

    /** Asserts that a result is whole, and that {@code check} finds its rota valid at the cost that it claims. */
    static void assertSound(Path week, Path result) throws IOException, InterruptedException {
        assertThat(result.resolve("_SUCCESS")).exists();
        Ran check =
                carerota("check", week, result.resolve("rota.csv"), "--json").succeeded();
        assertThat(new ObjectMapper().readTree(check.out).get("cost").asDouble())
                .isEqualTo(summary(result).get("cost").asDouble());
    }

    static List<String> words(Object... arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toList();
    }

    Ran succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    void failed(int expectedStatus, String... phrases) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(err).contains(phrases).doesNotContain("\tat ");
        assertThat(out).isEmpty();
    }

    /** A command does not wait long for Spark to stop, and a JVM can hold only one. */
    private static void awaitSpark(String step) throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals("carerota-spark-" + step)) {
                thread.join();
            }
        }
    }
}
