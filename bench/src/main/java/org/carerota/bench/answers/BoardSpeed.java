package org.carerota.bench.answers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.cover.Edit;

/**
 * Times the board from outside, as its page meets it, and holds every option against the audit of the whole week.
 * Arguments: a week's folder with a plan in use, and optionally how many visits and sick calls to try. Run it from the
 * checkout, with the jar built.
 */
public final class BoardSpeed {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private final URI address;

    private BoardSpeed(URI address) {
        this.address = address;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String week = arguments[0];
        int visits = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 40;
        int sickCalls = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 8;
        Input input = Inputs.read(Request.of(week), new Configuration());
        Path out = Files.createTempDirectory("board");
        String launcher = System.getProperty("launcher", "submit/carerota");
        long began = System.nanoTime();
        Process server = new ProcessBuilder(launcher, "serve", week, week + "/current.csv", "--out", out.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader printed =
                new BufferedReader(new InputStreamReader(server.getInputStream(), StandardCharsets.UTF_8))) {
            BoardSpeed board = new BoardSpeed(URI.create(printed.readLine()));
            board.ask("report", "");
            System.out.printf(Locale.ROOT, "ready, with the page's data: %.0f ms%n", millisSince(began));
            List<JsonNode> options = board.timeOptions(input, visits);
            board.timeCover(input, sickCalls);
            audit(input, options);
        } finally {
            server.destroy();
            server.waitFor();
            FileUtils.deleteDirectory(out.toFile());
        }
    }

    private List<JsonNode> timeOptions(Input input, int visits) throws IOException, InterruptedException {
        Problem problem = input.problem();
        List<Double> millis = new ArrayList<>();
        List<JsonNode> options = new ArrayList<>();
        for (Stop stop : sample(input, visits)) {
            long began = System.nanoTime();
            JsonNode answer = ask(
                    "options?visit=%s&caregiver=%s"
                            .formatted(
                                    URLEncoder.encode(
                                            problem.visit(stop.visit()).id(), StandardCharsets.UTF_8),
                                    URLEncoder.encode(
                                            problem.caregiver(stop.caregiver()).id(), StandardCharsets.UTF_8)),
                    "");
            millis.add(millisSince(began));
            answer.path("options").forEach(options::add);
        }
        print("a visit's options", millis);
        return options;
    }

    /** Each call comes at 07:10, and is for the whole day. */
    private void timeCover(Input input, int sickCalls) throws IOException, InterruptedException {
        Problem problem = input.problem();
        List<Double> millis = new ArrayList<>();
        for (Stop stop : sample(input, sickCalls)) {
            String day =
                    problem.horizon().dayNames().get(problem.visit(stop.visit()).day());
            String who = problem.caregiver(stop.caregiver()).id();
            String call = JSON.writeValueAsString(
                    Map.of("version", 1, "now", day + " 07:10", "away", Map.of("caregiver", who, "first_day", day)));
            long began = System.nanoTime();
            JsonNode ways = ask("cover", call).path("ways");
            millis.add(millisSince(began));
            System.out.printf(
                    "  %s off on %s: %d ways; the first changes %d visits, and leaves out %d%n",
                    who,
                    day,
                    ways.size(),
                    ways.path(0).path("changes").size(),
                    ways.path(0).path("rows").findValuesAsText("caregiver").stream()
                            .filter(String::isEmpty)
                            .count());
        }
        print("cover for a day", millis);
    }

    private static void audit(Input input, List<JsonNode> options) {
        Problem problem = input.problem();
        Rota rota = input.current().orElseThrow();
        Verdict before = Audit.of(problem, rota);
        List<JsonNode> fitting =
                options.stream().filter(option -> option.has("rows")).toList();
        long wrong = fitting.stream()
                .filter(option -> {
                    Verdict after =
                            Audit.of(problem, edit(problem, option.path("rows")).applyTo(problem, rota));
                    return after.faults().size() > before.faults().size()
                            || Math.abs(after.cost()
                                            - before.cost()
                                            - option.path("added_cost").asDouble())
                                    > 1e-6;
                })
                .count();
        System.out.printf(
                "options that fit: %d; invalid, or at another price than stated: %d%n", fitting.size(), wrong);
    }

    /** For a week in which no call starts after midnight. */
    private static Edit edit(Problem problem, JsonNode rows) {
        List<String> visits = problem.visits().stream().map(Visit::id).toList();
        List<String> caregivers =
                problem.caregivers().stream().map(Caregiver::id).toList();
        Map<Integer, List<Stop>> crews = new HashMap<>();
        for (JsonNode row : rows) {
            int visit = visits.indexOf(row.path("visit").asText());
            int start = problem.horizon().midnight(problem.visit(visit).day())
                    + LocalTime.parse(row.path("start").asText()).toSecondOfDay() / 60;
            crews.computeIfAbsent(visit, key -> new ArrayList<>())
                    .add(Stop.of(
                            problem,
                            visit,
                            caregivers.indexOf(row.path("caregiver").asText()),
                            start));
        }
        return new Edit(crews);
    }

    private static List<Stop> sample(Input input, int size) {
        List<Stop> stops = new ArrayList<>(input.current().orElseThrow().stops());
        Collections.shuffle(stops, new Random(size));
        return stops.subList(0, Math.min(size, stops.size()));
    }

    private JsonNode ask(String route, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve("/api/" + route))
                .header("Authorization", "Bearer " + address.getQuery().substring("token=".length()))
                .method(body.isEmpty() ? "GET" : "POST", HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(route + ": " + response.body());
        }
        return JSON.readTree(response.body());
    }

    private static void print(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        System.out.printf(
                Locale.ROOT,
                "%s, %d times: first %.0f ms, median %.0f ms, slowest %.0f ms%n",
                what,
                millis.size(),
                millis.get(0),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() - 1));
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }
}
