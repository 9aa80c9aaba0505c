package org.carerota.job.cli;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.carerota.io.Input;
import org.carerota.io.read.Rotas;
import org.carerota.io.report.Explanation;
import org.carerota.io.store.Location;
import org.carerota.io.write.CheckFolder;
import org.carerota.job.solve.Given;
import org.carerota.job.solve.Stores;
import org.carerota.model.audit.Verdict;
import org.carerota.model.settings.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Price and explain a plan made by anyone. Starts no Spark.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "%nExamples:",
            "  carerota check week plan/rota.xlsx",
            "  carerota check week week/current.csv --out as-it-is",
            "  carerota check branches plans --each",
            "  carerota check week week/current.csv --profile weekly --json"
        })
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    InputOptions inputOptions;

    @Parameters(
            index = "1",
            paramLabel = "PLAN",
            description = "A rota (CSV, XLSX, Parquet), a result folder, or a benchmark's solution.")
    String plan;

    @Option(names = "--json", order = 1, description = "Print valid, cost, terms and faults as JSON.")
    boolean json;

    @Option(names = "--strict", order = 2, description = "Exit with 1 also if a visit is unassigned.")
    boolean strict;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 3,
            description = "Also write report.html and rota.xlsx for the plan into this folder.")
    @Nullable
    String out;

    @Option(names = "--overwrite", order = 4, description = "With --out: replace those two files.")
    boolean overwrite;

    @Option(
            names = "--each",
            order = 5,
            description = "Check each folder in INPUT against the folder of that name in PLAN.")
    boolean each;

    @Override
    public Integer call() throws IOException {
        CommandLine command = spec.commandLine();
        // The plan in use has no part in a check, and may name caregivers who have left since.
        inputOptions.overrides.putIfAbsent("input.use_current", "false");
        inputOptions.plan = Optional.of(plan);
        if (each) {
            return new CheckEach(this).run(command);
        }
        Input input = inputOptions.read(command.getErr());
        Verdict verdict = check(input, plan, Optional.ofNullable(out), overwrite);
        String explanation = json ? Explanation.json(input, verdict) : Explanation.text(input, verdict);
        command.getOut().println(explanation.stripTrailing());
        if (out != null && !json) {
            command.getOut().printf("%nThe report and the workbook are in %s. Open report.html there.%n", out);
        }
        return Exit.of(verdict, strict);
    }

    /** Prices one plan, and writes its report if there is a folder for that. */
    static Verdict check(Input input, String plan, Optional<String> folder, boolean overwrite) throws IOException {
        Given given = Given.of(input.problem(), Rotas.read(input, plan, Stores.hadoop()));
        if (folder.isPresent()) {
            write(input, plan, given, Stores.out(folder.get()), overwrite);
        }
        return given.verdict();
    }

    private static void write(Input input, String plan, Given given, Location location, boolean overwrite)
            throws IOException {
        URI checked = Stores.identity(Location.of(plan, Stores.hadoop()));
        if (checked.equals(Stores.identity(location))
                || checked.equals(Stores.identity(location.resolve("rota.xlsx")))) {
            throw new BadInput(
                    "The workbook would replace the plan that is checked, %s. Give another --out.".formatted(plan));
        }
        Optional<Verdict> current =
                input.current().map(rota -> Given.of(input.problem(), rota).verdict());
        new CheckFolder(location, overwrite)
                .write(input, given.plan(), given.verdict(), current, Rotas.rows(input, plan, Stores.hadoop()));
    }
}
