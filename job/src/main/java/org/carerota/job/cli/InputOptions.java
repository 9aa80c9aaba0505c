package org.carerota.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.job.solve.Stores;
import org.carerota.model.settings.Conf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that reads a problem takes. */
final class InputOptions {
    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "A folder of tables (CSV, TSV, XLSX, Parquet), a workbook, or a benchmark file."
                    + " Any path may be a Hadoop URI.")
    String input;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            order = 10,
            completionCandidates = Profiles.class,
            description =
                    "The rules and weights: ${COMPLETION-CANDIDATES}, or a file. Default: the input's own, or agency.")
    @Nullable
    String profile;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 11,
            description = "Override one setting of conf/. May be repeated.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Option(
            names = "--from",
            paramLabel = "ROTA",
            order = 12,
            description = "Replan this rota: every change to it has a price.")
    @Nullable
    String from;

    @Option(
            names = "--now",
            paramLabel = "\"DAY HH:MM\"",
            order = 13,
            description = "With --from: visits that began before this stay as they are.")
    @Nullable
    String now;

    @Option(
            names = "--week",
            paramLabel = "DATE",
            order = 14,
            description = "Plan the seven days from this date: the input's weekdays mean those days.")
    @Nullable
    String week;

    @Option(
            names = "--after",
            paramLabel = "ROTA",
            order = 15,
            description = "Last week's result or rota. It stands in for the table history.")
    @Nullable
    String after;

    @Option(
            names = "--template",
            paramLabel = "ROTA",
            order = 15,
            description =
                    "The standing rota, to leave only where the week must: a result, its template.csv, or an export.")
    @Nullable
    String template;

    /** An option of solve alone. */
    boolean hire;

    /** The rota that check is to price. */
    Optional<String> plan = Optional.empty();

    /** Reads and checks the input, and prints its notes and warnings. */
    Input read(PrintWriter err) throws IOException {
        return read(request(), err::println);
    }

    Request request() {
        return request(
                input, Optional.ofNullable(from), Optional.ofNullable(after), plan, Optional.ofNullable(template));
    }

    /** The same for one branch. A new one has no last week, so it is planned without. */
    Input read(Branch branch, Consumer<String> say) throws IOException {
        return read(
                request(
                        branch.in(input),
                        from == null ? Optional.empty() : Optional.of(branch.neededRotaIn(from)),
                        after == null ? Optional.empty() : branch.rotaIn(after),
                        plan.isEmpty() ? plan : Optional.of(branch.neededRotaIn(plan.get())),
                        template == null ? Optional.empty() : branch.rotaIn(template)),
                say);
    }

    /**
     * The branches of {@code --each}.
     *
     * @param out where their results go, if anywhere
     */
    List<Branch> branches(Optional<String> out, Consumer<String> say) throws IOException {
        List<String> rotas = Stream.concat(Stream.of(from, after, template).filter(Objects::nonNull), plan.stream())
                .toList();
        for (String rota : rotas) {
            Branch.folder(rota);
        }
        return Branch.allIn(input, Stream.concat(rotas.stream(), out.stream()).toList(), say);
    }

    /** A warning for each option that a branch has to go without. */
    List<String> lacks(Branch branch) throws IOException {
        List<String> warnings = new ArrayList<>();
        if (after != null && branch.rotaIn(after).isEmpty()) {
            warnings.add(after + " has nothing for this branch, so it goes without --after.");
        }
        if (template != null && branch.rotaIn(template).isEmpty()) {
            warnings.add(template + " has nothing for this branch, so it goes without --template.");
        }
        return warnings;
    }

    private Request request(
            String tables,
            Optional<String> old,
            Optional<String> last,
            Optional<String> checked,
            Optional<String> standing) {
        return new Request(
                tables,
                Optional.ofNullable(profile),
                overrides,
                old,
                Optional.ofNullable(now),
                Optional.ofNullable(week),
                last,
                hire,
                checked,
                standing);
    }

    private static Input read(Request request, Consumer<String> say) throws IOException {
        Input read = Inputs.read(request, Stores.hadoop());
        read.notes().forEach(note -> say.accept("Note: " + note));
        read.warnings().forEach(warning -> say.accept("Warning: " + warning));
        return read;
    }

    static final class Profiles implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Conf.profiles().iterator();
        }
    }
}
