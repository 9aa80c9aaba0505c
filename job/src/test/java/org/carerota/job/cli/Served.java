package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.job.console.StopSignal;
import org.carerota.job.console.Stopwatch;

/** A board in this JVM, and a client of its routes. */
final class Served implements AutoCloseable {
    record Answer(int status, JsonNode json) {
        JsonNode accepted() {
            assertThat(status).as(json.toString()).isEqualTo(200);
            return json;
        }

        void refused(int expected, String phrase) {
            assertThat(status).as(json.toString()).isEqualTo(expected);
            assertThat(json.path("error").asText()).contains(phrase);
        }
    }

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    private final StopSignal signal = new StopSignal(List.of());
    private final CompletableFuture<Integer> status;
    private final URI address;

    Served(Object... arguments) throws IOException {
        PipedReader out = new PipedReader();
        PrintWriter printed = new PrintWriter(new PipedWriter(out), true);
        StringWriter err = new StringWriter();
        status = CompletableFuture.supplyAsync(
                () -> {
                    try (printed) {
                        return new Main(new Stopwatch(System.nanoTime()), signal)
                                .run(
                                        printed,
                                        new PrintWriter(err),
                                        Ran.words(arguments).toArray(String[]::new));
                    }
                },
                work -> new Thread(work).start());
        String line = new BufferedReader(out).readLine();
        assertThat(line).as(err.toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w+");
        address = URI.create(line);
    }

    URI address() {
        return address;
    }

    String token() {
        return address.getQuery().substring("token=".length());
    }

    HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(address.resolve("/api/" + route)).header("Authorization", "Bearer " + token());
    }

    Answer get(String route) throws IOException, InterruptedException {
        return send(request(route));
    }

    /** The JSON may have single quotes. */
    Answer post(String route, String json) throws IOException, InterruptedException {
        return send(request(route).POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"'))));
    }

    Answer send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), JSON.readTree(response.body()));
    }

    /** Each as "visit caregiver start". */
    static List<String> rows(JsonNode holder) {
        List<String> rows = new ArrayList<>();
        holder.path("rows")
                .forEach(row -> rows.add(Stream.of("visit", "caregiver", "start")
                        .map(key -> row.path(key).asText())
                        .collect(Collectors.joining(" "))
                        .strip()));
        return rows;
    }

    @Override
    public void close() {
        signal.raise(StopSignal.Kind.CTRL_C);
        assertThat(status.join()).isZero();
    }
}
