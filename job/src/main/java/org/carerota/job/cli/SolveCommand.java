package org.carerota.job.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.export.ExportEdits;
import org.carerota.io.report.Recap;
import org.carerota.job.console.Console;
import org.carerota.job.solve.ChangeLimit;
import org.carerota.job.solve.HiringSolver;
import org.carerota.job.solve.ImprovingSolver;
import org.carerota.job.solve.SearchRunner;
import org.carerota.job.solve.Session;
import org.carerota.job.solve.Solver;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Make a plan. Ctrl-C writes the best one so far.",
        sortOptions = false,
        customSynopsis = "carerota solve INPUT --out DIR [OPTIONS]",
        footer = {
            "%nExamples:",
            "  carerota solve week --out plan",
            "  carerota solve week --out plan --overwrite --time 5m \\",
            "      --set weight.travel_minutes=8",
            "  carerota solve week --out better --max-changes 5%%",
            "  carerota solve branches --each --out plans --time 10m",
            "  carerota solve district --out bid --hire",
            "  carerota solve week --out mended --from plan/rota.csv --now \"Tue 07:30\"",
            "  spark-submit --master yarn carerota.jar solve hdfs:///week --out hdfs:///plan"
        })
final class SolveCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @ParentCommand
    Main main;

    @Mixin
    InputOptions inputOptions;

    @Mixin
    SolveOptions options;

    @Option(
            names = "--hire",
            order = 16,
            description = "Add as few caregivers as will do, from the table hires or of an ordinary kind.")
    boolean hire;

    @Option(
            names = "--max-changes",
            paramLabel = "N|P%",
            order = 17,
            description =
                    "Change at most so many rows of the template or the plan in use, besides those that must change.")
    @Nullable
    String maxChanges;

    @Option(
            names = "--each",
            order = 18,
            description = "Plan each folder in INPUT as a branch of its own, into the folder of that name in --out.")
    boolean each;

    private Optional<ChangeLimit> limit = Optional.empty();

    @Override
    public Integer call() throws IOException {
        CommandLine command = spec.commandLine();
        options.check();
        inputOptions.hire = hire;
        limit = changeLimit();
        Console console = main.console(command.getErr());
        if (each) {
            return new SolveEach(this, console).run(command);
        }
        Input input = checked(inputOptions.read(command.getErr()));
        try (Session session = Session.open(console, options.forRun(), input);
                SearchRunner runner = new SearchRunner(session)) {
            Outcome outcome = solve(session, runner, input, command.getErr()::println);
            command.getOut().println(main.verbose ? Recap.text(outcome) : Recap.brief(outcome));
            command.getOut().printf("%nThe results are in %s. Open report.html there.%n", options.out);
            return options.strict ? Exit.of(outcome.verdict(), true) : Exit.DONE;
        }
    }

    /** Refuses an input that cannot be searched as the options ask. */
    Input checked(Input input) {
        limit.ifPresent(any -> ChangeLimit.requireRota(input));
        options.checkSearch(input);
        return input;
    }

    /** Plans one input, and publishes its result. */
    Outcome solve(Session session, SearchRunner runner, Input input, Consumer<String> say) throws IOException {
        Outcome outcome = input.hiring().isPresent()
                ? new HiringSolver(session, runner, input.hiring().get()).solve()
                : limit.isPresent()
                        ? new ImprovingSolver(session, runner, limit.get()).solve()
                        : new Solver(session, runner).solve();
        session.folder().publish(outcome);
        ExportEdits.warningsOf(outcome).forEach(warning -> say.accept("Warning: " + warning));
        return outcome;
    }

    /** The limit takes the place of a replan's prices, so that costs and savings are those of the week itself. */
    private Optional<ChangeLimit> changeLimit() {
        if (maxChanges == null) {
            return Optional.empty();
        }
        if (hire) {
            throw new BadInput("--max-changes keeps a rota, and --hire makes a new one. Give one of them.");
        }
        inputOptions.overrides.put(Term.CHANGED_CAREGIVERS.setting(), "0");
        inputOptions.overrides.put(Term.MOVED_VISITS.setting(), "0");
        return Optional.of(ChangeLimit.parse(maxChanges));
    }
}
