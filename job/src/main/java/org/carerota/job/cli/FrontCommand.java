package org.carerota.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.carerota.io.Input;
import org.carerota.io.report.Front;
import org.carerota.io.report.FrontRecap;
import org.carerota.job.solve.FrontFinder;
import org.carerota.job.solve.SearchRunner;
import org.carerota.job.solve.Session;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "front",
        description = "Make plans that trade cost against clients' welfare. Ctrl-C writes those found so far.",
        sortOptions = false,
        customSynopsis = "carerota front INPUT --out DIR [OPTIONS]",
        footer = {
            "%nExamples:",
            "  carerota front week --out choices",
            "  carerota front week --out choices --overwrite --time 5m --set front.plans=8",
            "  carerota front week --out paper --profile cost-welfare --strategy bialns"
        })
final class FrontCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @ParentCommand
    Main main;

    @Mixin
    InputOptions inputOptions;

    @Mixin
    FrontOptions options;

    @Override
    public Integer call() throws IOException {
        CommandLine command = spec.commandLine();
        options.check();
        // Plans that all kept to the template would show no choice.
        inputOptions.overrides.putIfAbsent("input.use_template", "false");
        Input input = inputOptions.read(command.getErr());
        FrontFinder finder = new FrontFinder(input, options.forRun());
        options.checkSearch(input);
        try (Session session = Session.open(main.console(command.getErr()), options.forRun(), input);
                SearchRunner runner = new SearchRunner(session)) {
            Front front = finder.find(session, runner);
            session.folder().publishFront(input, front.plans(), front.current(), front.run());
            command.getOut().println(main.verbose ? FrontRecap.text(front) : FrontRecap.brief(front));
            command.getOut().printf("%nThe plans are in %s. Open report.html there to pick one.%n", options.out);
            return front.plans().stream()
                    .mapToInt(plan -> options.strict ? Exit.of(plan.verdict(), true) : Exit.DONE)
                    .max()
                    .orElseThrow();
        }
    }
}
