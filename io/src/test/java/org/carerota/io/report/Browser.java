package org.carerota.io.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Headless Chromium, through a ChromeDriver of its own on loopback. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String ESCAPE = "\uE00C";
    static final String RIGHT = "\uE014";
    static final String DOWN = "\uE015";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final Process driver;
    private String address;

    /** Skips the test unless both programs are on the PATH. */
    Browser() throws IOException {
        Optional<Path> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
        assumeTrue(
                chromium.isPresent() && onPath("chromedriver").isPresent(),
                "Chromium or ChromeDriver is not installed.");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String started = driver.inputReader()
                    .lines()
                    .filter(line -> line.contains("successfully on port"))
                    .findFirst()
                    .orElseThrow();
            address = "http://127.0.0.1:" + started.replaceAll("\\D", "") + "/session";
            address += "/"
                    + post("", Map.of("capabilities", Map.of("alwaysMatch", capabilities(chromium.get()))))
                            .get("sessionId")
                            .asText();
        } catch (RuntimeException failure) {
            stopDriver();
            throw failure;
        }
    }

    private static Map<String, Object> capabilities(Path chromium) {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--window-size=1366,900",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-sync",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox"); // Chromium does not start as root without it.
        }
        return Map.of(
                "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
                "goog:loggingPrefs", Map.of("browser", "WARNING"),
                "timeouts", Map.of("implicit", PATIENCE.toMillis() / 2));
    }

    void open(Path page) {
        post("/url", Map.of("url", page.toUri().toString()));
    }

    /** Goes to a view, and waits until it is drawn. */
    void show(String view) {
        post(
                "/execute/async",
                Map.of(
                        "script",
                        "addEventListener('hashchange', () => arguments[1](), {once: true}); location.hash = arguments[0];",
                        "args",
                        List.of(view)));
    }

    void click(String selector) {
        post(element(selector) + "/click", Map.of());
    }

    /** Presses keys wherever the focus is. */
    void press(String keys) {
        List<Map<String, String>> strokes = keys.chars()
                .mapToObj(Character::toString)
                .flatMap(key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
                .toList();
        post("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
    }

    /** The text of all that match, with single spaces. It waits for the first to appear. */
    List<String> texts(String selector) {
        element(selector);
        List<String> texts = new ArrayList<>();
        run(
                        "return [...document.querySelectorAll(arguments[0])].map(each => each.innerText ?? each.textContent)",
                        selector)
                .forEach(text -> texts.add(text.asText().replaceAll("\\s+", " ").strip()));
        return texts;
    }

    JsonNode run(String script, Object... arguments) {
        return post("/execute/sync", Map.of("script", script, "args", arguments));
    }

    void devTools(String command, Map<String, ?> parameters) {
        post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    /** What the console has got since last asked: errors in scripts, and anything that the page tried to fetch. */
    List<String> complaints() {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    @Override
    public void close() {
        try {
            send(HttpRequest.newBuilder(URI.create(address)).DELETE());
        } finally {
            stopDriver();
        }
    }

    private void stopDriver() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }

    private String element(String selector) {
        return "/element/"
                + post("/element", Map.of("using", "css selector", "value", selector))
                        .elements()
                        .next()
                        .asText();
    }

    private JsonNode post(String command, Map<String, ?> body) {
        return send(HttpRequest.newBuilder(URI.create(address + command))
                .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString())));
    }

    private JsonNode send(HttpRequest.Builder request) {
        HttpResponse<String> response = http.sendAsync(
                        request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.body());
        }
        try {
            return JSON.readTree(response.body()).get("value");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Optional<Path> onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
