package org.carerota.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.carerota.job.console.StopSignal;
import org.carerota.job.console.Stopped;
import org.carerota.job.console.Stopwatch;
import org.carerota.model.settings.Conf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Holds the reference to the code in both directions, and the manual's links to their targets. */
class ReferenceTest {
    private static final Path REFERENCE = Running.CHECKOUT.resolve("docs/reference");
    private static final String SETTING = "`([a-z][\\w-]*\\.[\\w.]+)`";

    private final CommandLine carerota = new CommandLine(new Main(new Stopwatch(0), new StopSignal(List.of())));

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Running.CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md", "examples/README.md")
                                    .map(Running.CHECKOUT::resolve),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void listsEverySettingAndNoOther() throws IOException {
        assertThat(found(SETTING, Files.readString(REFERENCE.resolve("settings.md"))))
                .hasSameElementsAs(defaults().keySet());
    }

    @Test
    void listsEveryCommandAndNoOther() throws IOException {
        assertThat(listedUnder("# Commands"))
                .map(usage -> usage.substring(0, usage.indexOf(' ')))
                .containsExactlyInAnyOrderElementsOf(carerota.getSubcommands().keySet());
    }

    @Test
    void listsEveryOptionAndNoOther() throws IOException {
        List<String> options = Stream.concat(Stream.of(carerota), carerota.getSubcommands().values().stream())
                .flatMap(command -> command.getCommandSpec().options().stream())
                .map(CommandLine.Model.OptionSpec::longestName)
                .distinct()
                .toList();

        assertThat(listedUnder("## Options")).containsExactlyInAnyOrderElementsOf(options);
    }

    @Test
    void listsEveryExitStatusAndNoOther() throws IOException, IllegalAccessException {
        List<Integer> statuses = new ArrayList<>();
        for (Field field : Exit.class.getDeclaredFields()) {
            if (field.getType() == int.class) {
                statuses.add(field.getInt(null));
            }
        }
        for (StopSignal.Kind signal : StopSignal.Kind.values()) {
            statuses.add(new Stopped(signal).status());
        }

        assertThat(listedUnder("## Exit status")).map(Integer::valueOf).containsExactlyInAnyOrderElementsOf(statuses);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aDefaultInBracketsIsTheRealOne(Path page) throws IOException {
        Map<String, String> defaults = defaults();

        assertThat(matches(SETTING + " \\(([\\w.]+)\\)", Files.readString(page)))
                .filteredOn(stated -> !stated.group(1).startsWith("weight."))
                .allSatisfy(stated -> assertThat(defaults).containsEntry(stated.group(1), stated.group(2)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToItsFileAndHeading(Path page) throws IOException {
        for (MatchResult link : matches("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)", Files.readString(page))) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("a link in %s", page).exists();
            if (link.group(2) != null) {
                assertThat(found("(?m)^#+ (.*)", Files.readString(target)))
                        .map(ReferenceTest::anchor)
                        .as("the headings of %s, linked from %s", target, page)
                        .contains(link.group(2));
            }
        }
    }

    private static Map<String, String> defaults() {
        Map<String, String> defaults = new HashMap<>(Conf.defaults().values());
        defaults.putAll(Conf.read("spark"));
        defaults.putAll(Conf.read("hadoop"));
        return defaults;
    }

    /** The names in the first cells of that section's table. */
    private static List<String> listedUnder(String heading) throws IOException {
        String page = Files.readString(REFERENCE.resolve("commands.md"));
        String section = page.substring(page.indexOf(heading)).split("\n## ", 2)[0];
        return found("`([^`]+)`", String.join(" ", found("(?m)^\\|([^|]*)", section)));
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    private static List<String> found(String regex, String text) {
        return matches(regex, text).stream().map(match -> match.group(1)).toList();
    }

    private static List<MatchResult> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }
}
