package org.carerota.job.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.report.OptionsText;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.solve.Given;
import org.carerota.job.solve.Session;
import org.carerota.job.solve.Stores;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Spelling;
import org.carerota.operators.explain.Reasons;
import org.carerota.operators.suggest.Suggestions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "suggest",
        description = "The best ways to serve what a rota does not: a new client, or the calls of someone on leave."
                + " Starts no Spark.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  carerota suggest week plan/rota.csv",
            "  carerota suggest week plan --now \"Tue 06:30\" --json",
            "  carerota suggest week plan --client C7 --option 2 --out with-c7"
        })
final class SuggestCommand implements Callable<Integer> {
    private static final Outcome.Run NO_SEARCH = new Outcome.Run(0, 0, 0, 0, 0, 0, 0, false, List.of(), List.of());

    @Spec
    CommandSpec spec;

    @Mixin
    InputOptions inputOptions;

    @Parameters(index = "1", paramLabel = "ROTA", description = "A rota (CSV, XLSX, Parquet), or a result folder.")
    String rota;

    @Option(names = "--json", order = 1, description = "Print the clients and their options as JSON.")
    boolean json;

    @Option(names = "--client", paramLabel = "ID", order = 2, description = "Only this client. May be repeated.")
    List<String> clients = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 3,
            description = "Take an option of each client, and write the new rota into this folder.")
    @Nullable
    String out;

    @Option(names = "--option", paramLabel = "N", order = 4, description = "With --out: the one to take. Default: 1.")
    @Nullable
    Integer option;

    @Option(names = "--overwrite", order = 5, description = "With --out: replace a finished result.")
    boolean overwrite;

    @Option(names = "--seed", paramLabel = "N", order = 6, description = "Default: 1.")
    long seed = 1;

    @Override
    public Integer call() throws IOException {
        CommandLine command = spec.commandLine();
        checkOptions();
        inputOptions.from = rota;
        Input input = inputOptions.read(command.getErr());
        Problem problem = input.problem();
        Given given = Given.of(problem, input.current().orElseThrow());
        Suggestions suggestions =
                new Suggestions(problem, given.plan(), input.settings().whole("suggest.effort"), seed);
        List<Integer> asked = asked(problem, suggestions.clients());
        OptionsText answers = new OptionsText(
                problem,
                given.plan(),
                suggestions.standing(),
                asked.stream().map(suggestions::of).toList());
        if (out != null) {
            write(out, input, given, taken(problem, suggestions, asked, answers));
        }
        command.getOut().println(json ? answers.json() : answers.text());
        if (out != null && !json) {
            command.getOut().printf("%nThe new rota is in %s. changes.csv there lists what is new in it.%n", out);
        }
        return Exit.DONE;
    }

    private void checkOptions() {
        if (inputOptions.from != null) {
            throw new BadInput("suggest takes the rota after the input, and no --from.");
        }
        if (inputOptions.input.matches("(?i).*\\.json(\\.gz)?")) {
            throw new BadInput(inputOptions.input + " is a benchmark file. suggest needs tables.");
        }
        if (option != null && (option < 1 || out == null)) {
            throw new BadInput("--option is the number of the option that --out writes, as in --option 2 --out DIR.");
        }
        if (out != null && out.matches("(?i).*\\.(csv|xlsx|parquet)")) {
            throw new BadInput(
                    "--out names a folder, which gets rota.csv, rota.xlsx and the rest. Leave the ending out.");
        }
    }

    private List<Integer> asked(Problem problem, List<Integer> unserved) {
        Set<Integer> named = new HashSet<>();
        for (String name : clients) {
            int client = IntStream.range(0, problem.clients().size())
                    .filter(index -> problem.clients().get(index).equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInput("--client: '%s' has no visit. Did you mean '%s'?"
                            .formatted(
                                    name,
                                    Spelling.nearest(name, problem.clients()).orElse(""))));
            named.add(client);
        }
        return unserved.stream()
                .filter(client -> named.isEmpty() || named.contains(client))
                .toList();
    }

    /** Each option was found for the rota as it stands, so two clients' may want the same gap. */
    private Plan taken(Problem problem, Suggestions suggestions, List<Integer> asked, OptionsText answers) {
        int number = option == null ? 1 : option;
        Plan plan = suggestions.standing();
        for (int position = 0; position < asked.size(); position++) {
            String client = problem.clients().get(asked.get(position));
            List<Change> options = answers.options(position);
            if (options.isEmpty()) {
                warn(client + " has no option, so their open visits stay unassigned.");
                continue;
            }
            if (number > options.size()) {
                throw new BadInput("%s has no option %d, but only %d. Choose for one client at a time, with --client."
                        .formatted(client, number, options.size()));
            }
            Optional<Plan> next = suggestions.taking(options.get(number - 1), plan);
            if (next.isEmpty()) {
                next = suggestions.serving(asked.get(position), plan);
                warn("%s's option clashes with those before it, %s."
                        .formatted(
                                client,
                                next.isPresent()
                                        ? "so another way was taken: see changes.csv"
                                        : "and no other way is left: their open visits stay unassigned"));
            }
            plan = next.orElse(plan);
        }
        return plan;
    }

    private void warn(String message) {
        spec.commandLine().getErr().println("Warning: " + message.replaceAll("\\p{Cc}", " "));
    }

    private void write(String path, Input input, Given given, Plan plan) throws IOException {
        Problem problem = input.problem();
        ResultFolder folder = Session.claim(Stores.out(path), input, overwrite);
        try {
            folder.publish(new Outcome(
                    input,
                    plan,
                    Audit.of(problem, plan),
                    Optional.of(given.verdict()),
                    Reasons.of(problem, plan),
                    OptionalDouble.empty(),
                    NO_SEARCH));
        } finally {
            folder.release();
        }
    }
}
