package org.carerota.job.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.carerota.job.console.Console;
import org.carerota.job.console.Logs;
import org.carerota.job.console.StopSignal;
import org.carerota.job.console.Stopwatch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "carerota",
        description = "Plans home care: who visits which client, and when.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            SuggestCommand.class,
            ServeCommand.class,
            FrontCommand.class,
            TravelCommand.class,
            GenerateCommand.class
        },
        versionProvider = Main.Version.class,
        footer = {
            "%nExamples:",
            "  carerota generate agency --out week",
            "  carerota solve week --out plan --time 30s",
            "  carerota check week plan/rota.csv",
            "%nExit status: 0 done; 1 the plan breaks a rule (check, --strict); 2 bad",
            "arguments or input; 3 any other failure; 130 or 143 stopped by a signal",
            "without a result: the same command resumes."
        })
public final class Main {
    private final Stopwatch stopwatch;
    private final StopSignal stopSignal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 101,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            order = 100,
            description =
                    "Show every figure, which search runs and why, Spark's logs, and the stack trace of a failure.")
    boolean verbose;

    Main(Stopwatch stopwatch, StopSignal stopSignal) {
        this.stopwatch = stopwatch;
        this.stopSignal = stopSignal;
    }

    public static void main(String[] arguments) {
        Main main = new Main(Stopwatch.sinceJvmStart(), StopSignal.ofProcess());
        if (YarnDriver.isThisProcess()) {
            YarnDriver.run(Logs.standardError(), err -> main.run(utf8(System.out), err, arguments));
            return;
        }
        int status = main.run(utf8(System.out), utf8(Logs.standardError()), arguments);
        System.exit(status);
    }

    Console console(PrintWriter err) {
        return new Console(stopwatch, stopSignal, err, verbose);
    }

    int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(this)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((mistake, given) -> Exit.badArguments(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> Exit.failed(failure, err, verbose))
                .setExecutionStrategy(parsed -> {
                    Integer helped = CommandLine.executeHelpRequest(parsed);
                    if (helped != null) {
                        return helped;
                    }
                    Logs.configure(verbose);
                    YarnDriver.startSpark(parsed);
                    return new CommandLine.RunLast().execute(parsed);
                });
        try {
            return line.execute(arguments);
        } catch (Error e) {
            return Exit.failed(e, err, verbose);
        } finally {
            out.flush();
            err.flush();
        }
    }

    Stopwatch stopwatch() {
        return stopwatch;
    }

    StopSignal stopSignal() {
        return stopSignal;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"carerota " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
