package org.carerota.job.board;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.carerota.io.table.Text;
import org.carerota.job.spark.Failures;
import org.carerota.job.spark.Threads;
import org.carerota.model.settings.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Serves a board to its planner alone: on the loopback address, for its token, and to no page of another site, be it
 * through a name that is made to point here.
 */
public final class BoardServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MOST_BYTES = 1 << 20;
    /** A browser that is still sending hears no answer. So much of a request that is too large is waited for. */
    private static final int MOST_SKIPPED_BYTES = 64 << 20;

    private static final int VISITS_TO_WARM_UP = 12;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final BoardRoutes routes;
    private final Map<String, BoardRoutes.Handler> handlers;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> Threads.daemon("board", work));
    private final String token;
    private final Consumer<Throwable> onFailure;

    /** Starts to listen. The port 0 stands for any that is free. */
    public BoardServer(Board board, int port, Consumer<Throwable> onFailure) throws IOException {
        this.onFailure = onFailure;
        routes = new BoardRoutes(board);
        handlers = routes.all();
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
        // Without it, each answer on a kept connection waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException taken) {
            throw new BadInput("The port %d cannot be used (%s). Give another --port, or none."
                    .formatted(port, taken.getMessage()));
        }
        routes.warmUp(VISITS_TO_WARM_UP);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    public String address() {
        return "http://%s:%d/?token=%s".formatted(LOOPBACK, server.getAddress().getPort(), token);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                answer(exchange);
            } catch (Refusal refusal) {
                refuse(exchange, refusal.status(), refusal.getMessage());
            } catch (BadInput mistake) {
                refuse(exchange, 400, mistake.getMessage());
            } catch (IOException | RuntimeException failure) {
                // Once the answer has begun, it is the browser that has gone.
                if (exchange.getResponseCode() < 0) {
                    onFailure.accept(failure);
                    refuse(exchange, 500, "This was not done: " + Failures.describe(failure));
                }
            }
        }
    }

    private void answer(HttpExchange exchange) throws IOException {
        requireOwnSite(exchange.getRequestHeaders());
        String path = exchange.getRequestURI().getPath();
        String route = exchange.getRequestMethod() + " " + path;
        if (route.equals("GET /")) {
            requireToken(token, parameters(exchange).path("token").asText());
            send(exchange, 200, "text/html", routes.page());
            return;
        }
        requireToken("Bearer " + token, exchange.getRequestHeaders().getFirst("Authorization"));
        BoardRoutes.Handler handler = handlers.get(route);
        if (handler == null) {
            boolean exists = handlers.keySet().stream().anyMatch(known -> known.endsWith(" " + path));
            throw new Refusal(exists ? 405 : 404, "The board has no route " + Text.quote(route) + ".");
        }
        JsonNode request = route.startsWith("GET ") ? parameters(exchange) : body(exchange);
        send(exchange, 200, "application/json", JSON.writeValueAsString(handler.answer(request)));
    }

    private void requireOwnSite(Headers headers) {
        int port = server.getAddress().getPort();
        String host = String.valueOf(headers.getFirst("Host"));
        String origin = headers.getFirst("Origin");
        if (!List.of(LOOPBACK + ":" + port, "localhost:" + port).contains(host)
                || (origin != null && !origin.equals("http://" + host))) {
            throw new Refusal(403, "The board answers only its own page, at the address that serve printed.");
        }
    }

    private static void requireToken(String expected, @Nullable String given) {
        if (!MessageDigest.isEqual(
                expected.getBytes(StandardCharsets.UTF_8), String.valueOf(given).getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(401, "The token is missing or old. Open the whole address that serve printed last.");
        }
    }

    private static JsonNode parameters(HttpExchange exchange) {
        ObjectNode parameters = JSON.createObjectNode();
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        for (String pair : query.split("&", -1)) {
            String[] parts = (pair.contains("=") ? pair : pair + "=").split("=", 2);
            parameters.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return parameters;
    }

    private static JsonNode body(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            IOUtils.skip(exchange.getRequestBody(), MOST_SKIPPED_BYTES);
            throw new Refusal(413, "The request is larger than 1 MB. Send the rows of fewer visits at a time.");
        }
        try {
            return JSON.readTree(bytes);
        } catch (IOException malformed) {
            throw new Refusal("The request is not JSON.");
        }
    }

    private static void refuse(HttpExchange exchange, int status, @Nullable String message) throws IOException {
        send(exchange, status, "application/json", JSON.writeValueAsString(Map.of("error", String.valueOf(message))));
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Content-Security-Policy", "frame-ancestors 'none'");
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }
}
