package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.carerota.job.console.StopSignal;
import org.carerota.job.console.Stopwatch;
import org.carerota.model.settings.Conf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Runs the commands of the README and of each page of the manual, in order and with a small budget. Where a command
 * names files that the reader is to bring, its options are checked instead.
 */
class ManualIT {
    private static final String LAUNCHER = "submit/carerota ";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Map<String, String> SMALL_BUDGET = Map.of("--time", "1s", "--batches", "2");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Running.CHECKOUT);
                Stream<Path> docs = Files.walk(Running.CHECKOUT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .filter(page -> !commandsOf(page).isEmpty())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsWork(Path page) throws IOException, InterruptedException {
        for (String shipped : List.of("examples", "conf")) {
            FileUtils.copyDirectory(
                    Running.CHECKOUT.resolve(shipped).toFile(),
                    folder.resolve(shipped).toFile());
        }
        for (List<String> arguments : commandsOf(page)) {
            CommandLine.ParseResult parsed = new CommandLine(new Main(new Stopwatch(0), new StopSignal(List.of())))
                    .parseArgs(arguments.toArray(String[]::new));
            // The board never ends by itself. ServeTest runs it.
            if (!parsed.hasSubcommand() || (!arguments.contains("serve") && readsOnlyWhatWeHave(parsed.subcommand()))) {
                run(arguments);
            } else {
                Conf.defaults().with(parsed.subcommand().matchedOptionValue("--set", Map.<String, String>of()));
            }
        }
    }

    private void run(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Running.LAUNCHER.toString()));
        for (String argument : arguments) {
            command.add(SMALL_BUDGET.getOrDefault(command.get(command.size() - 1), argument));
        }
        if (command.contains("--out")
                && Collections.disjoint(command, List.of("generate", "check", "travel", "suggest"))
                && Collections.disjoint(command, SMALL_BUDGET.keySet())) {
            command.addAll(List.of("--time", SMALL_BUDGET.get("--time")));
        }

        Ran ran = Running.toEnd(folder, command.toArray());

        boolean judges = command.contains("check") || command.contains("--strict");
        assertThat(ran.status())
                .as("%s%n%s", arguments, ran.err())
                .isBetween(Exit.DONE, judges ? Exit.RULE_BROKEN : Exit.DONE);
        assertThat(ran.out()).as("%s%n%s", arguments, ran.err()).isNotEmpty();
    }

    /** What lies in examples/ has to be there. */
    private boolean readsOnlyWhatWeHave(CommandLine.ParseResult command) {
        if (command.commandSpec().name().equals("generate")) {
            return true;
        }
        Stream<String> named = Stream.of("--from", "--profile").map(option -> command.matchedOptionValue(option, ""));
        return !command.hasMatchedOption("--master")
                && !command.matchedOptionValue("--out", "").contains(":")
                && Stream.concat(command.matchedPositionals().stream().map(path -> path.<String>getValue()), named)
                        .allMatch(path -> path.startsWith("examples/")
                                || Conf.profiles().contains(path)
                                || Files.exists(folder.resolve(path)));
    }

    private static List<List<String>> commandsOf(Path page) {
        try {
            return Files.readString(page)
                    .replace("\\\n", " ")
                    .lines()
                    .map(String::strip)
                    .filter(line -> line.startsWith(LAUNCHER))
                    .map(line -> words(line.substring(LAUNCHER.length()).replaceFirst(" [#|>].*", "")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}
