package org.carerota.bench.answers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One command through the launcher: what it printed, and how long it took. */
public record Launch(String out, double seconds) {
    static final Path SCRATCH = Path.of("bench/target/answers");

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Throws unless it exits with 0. */
    public static Launch of(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("submit/carerota"));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        Path out = Files.createDirectories(SCRATCH).resolve("out");
        Path err = SCRATCH.resolve("err");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(command + "\n" + Files.readString(out) + Files.readString(err));
        }
        return new Launch(Files.readString(out), (System.nanoTime() - start) / 1e9);
    }

    /** Solves into a folder, and gives its summary. */
    public static JsonNode solve(Path input, Path result, List<String> options)
            throws IOException, InterruptedException {
        of(Stream.concat(Stream.of("solve", input, "--out", result, "--overwrite"), options.stream())
                .toArray());
        return summary(result);
    }

    public static JsonNode summary(Path result) throws IOException {
        return JSON.readTree(result.resolve("summary.json").toFile());
    }

    JsonNode json() throws IOException {
        return JSON.readTree(out);
    }
}
