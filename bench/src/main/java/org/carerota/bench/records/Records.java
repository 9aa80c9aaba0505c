package org.carerota.bench.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.carerota.bench.records.GapTable.Result;

/** Solves a folder of benchmark instances as a user would, has {@code check} price each, and compares with the best given. */
public final class Records {
    private static final String LAUNCHER = "submit/carerota";
    private static final String USAGE = """
            Usage, from the project's root: bench/run Records FOLDER [OPTION VALUE]...
              FOLDER holds published.csv and the instances that it names.
              --seconds 60   --seed 1   --half all|tuning|report   --match REGEX   --min-patients 0
              --out bench/target/records""";

    private final Path folder;
    private final Map<String, String> options = new HashMap<>(Map.of(
            "--seconds",
            "60",
            "--seed",
            "1",
            "--half",
            "all",
            "--match",
            "",
            "--min-patients",
            "0",
            "--out",
            "bench/target/records"));

    private Records(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] args) throws InterruptedException {
        try {
            if (args.length % 2 == 0) {
                throw new IllegalArgumentException("Give a folder, and a value for each option.");
            }
            Records records = new Records(Path.of(args[0]));
            for (int i = 1; i < args.length; i += 2) {
                if (records.options.replace(args[i], args[i + 1]) == null) {
                    throw new IllegalArgumentException("There is no option " + args[i]);
                }
            }
            System.exit(records.run() ? 0 : 1);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println(e + "\n" + USAGE);
            System.exit(2);
        }
    }

    /** Returns whether every plan is valid. The table is written after each instance, so that a stopped run leaves one. */
    private boolean run() throws IOException, InterruptedException {
        List<Published> chosen =
                Published.readAll(folder).stream().filter(this::isChosen).toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("No instance matches.");
        }
        Path out = Files.createDirectories(Path.of(option("--out")));
        List<Result> results = new ArrayList<>();
        for (Published instance : chosen) {
            Result result = solve(instance, out.resolve(instance.name().replace('/', '-')));
            System.err.println(result.row());
            results.add(result);
            Files.writeString(out.resolve("gaps.md"), GapTable.of(results));
        }
        System.out.print(GapTable.of(results));
        return results.stream().allMatch(Result::valid);
    }

    private boolean isChosen(Published instance) {
        boolean inHalf =
                switch (option("--half")) {
                    case "all" -> true;
                    case "tuning" -> instance.isForTuning();
                    case "report" -> !instance.isForTuning();
                    default -> throw new IllegalArgumentException("--half is all, tuning or report.");
                };
        return inHalf
                && instance.patients() >= Integer.parseInt(option("--min-patients"))
                && Pattern.compile(option("--match")).matcher(instance.name()).find();
    }

    private Result solve(Published instance, Path out) throws IOException, InterruptedException {
        Path file = instance.file(folder);
        String time = option("--seconds") + "s";
        Path log = Path.of(out + ".log");
        Path verdictFile = Path.of(out + ".check.json");
        int status = new ProcessBuilder(
                        LAUNCHER,
                        "solve",
                        file.toString(),
                        "--time",
                        time,
                        "--seed",
                        option("--seed"),
                        "--out",
                        out.toString(),
                        "--overwrite")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        // Status 1 from check is a verdict: the plan breaks a rule.
        if (status != 0
                || new ProcessBuilder(
                                        LAUNCHER,
                                        "check",
                                        file.toString(),
                                        out.resolve("solution.json").toString(),
                                        "--json")
                                .redirectOutput(verdictFile.toFile())
                                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                                .start()
                                .waitFor()
                        > 1) {
            throw new IOException("%s failed. See %s.".formatted(instance.name(), log));
        }
        JsonNode verdict = new ObjectMapper().readTree(verdictFile.toFile());
        String command = "%s solve %s --time %s --seed %s --out out"
                .formatted(LAUNCHER, folder.relativize(file), time, option("--seed"));
        return new Result(
                instance,
                verdict.required("cost").asDouble(),
                verdict.required("valid").asBoolean(),
                command);
    }

    private String option(String name) {
        return Objects.requireNonNull(options.get(name));
    }
}
