package org.carerota.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.carerota.io.Input;
import org.carerota.io.read.Rotas;
import org.carerota.io.report.Explanation;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Rota;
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

    @Override
    public Integer call() throws IOException {
        CommandLine command = spec.commandLine();
        // The plan in use has no part in a check, and may name caregivers who have left since.
        inputOptions.overrides.putIfAbsent("input.use_current", "false");
        Input input = inputOptions.read(command.getErr());
        Rota rota = Rotas.read(input, plan, Stores.hadoop());
        Verdict verdict = Given.of(input.problem(), rota).verdict();
        String explanation = json ? Explanation.json(input, verdict) : Explanation.text(input, verdict);
        command.getOut().println(explanation.stripTrailing());
        return Exit.of(verdict, strict);
    }
}
