package org.carerota.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carerota.io.store.StoreOutage;
import org.carerota.io.write.BranchOutcome;
import org.carerota.job.console.Stopped;
import org.carerota.job.spark.Failures;
import org.carerota.job.spark.JobFailure;
import org.carerota.model.audit.Verdict;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and what is said with each. */
final class Exit {
    static final int DONE = 0;
    static final int RULE_BROKEN = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private Exit() {}

    static int of(Verdict verdict, boolean needsEveryVisit) {
        return verdict.valid() && (!needsEveryVisit || verdict.unassigned().isEmpty()) ? DONE : RULE_BROKEN;
    }

    /** A signal before a failure, which is retried, and that before bad input, which is not. */
    static int worstOf(Collection<BranchOutcome> branches) {
        return branches.stream().mapToInt(BranchOutcome::status).max().orElse(DONE);
    }

    static int badArguments(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParseResult() != null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return BAD_INPUT;
        }
        err.println(mistake.getMessage());
        if (command.getParent() == null
                && mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            err.println(
                    "Did you mean: " + nearestCommands(unmatched.getUnmatched().get(0), command) + "?");
        } else {
            UnmatchedArgumentException.printSuggestions(mistake, err);
        }
        err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    /** Picocli goes by pairs of letters, and so would take "slove" for "serve" alone. */
    private static String nearestCommands(String typed, CommandLine main) {
        return main.getSubcommands().keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> Spelling.distance(typed, name),
                        TreeMap::new,
                        Collectors.mapping(name -> "carerota " + name, Collectors.joining(" or "))))
                .firstEntry()
                .getValue();
    }

    static int failed(Throwable failure, PrintWriter err, boolean verbose) {
        if (failure instanceof Stopped stopped) {
            err.println(stopped.getMessage());
            return stopped.status();
        }
        if (verbose) {
            failure.printStackTrace(err);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInput bad) {
                bad.mistakes().forEach(err::println);
                return BAD_INPUT;
            }
            if (cause instanceof OutOfMemoryError) {
                err.println("Java ran out of memory. Give it more with CAREROTA_JAVA_OPTS=-Xmx8g, or with"
                        + " spark-submit's --driver-memory.");
                return FAILED;
            }
        }
        err.println(explain(failure));
        return FAILED;
    }

    private static String explain(Throwable failure) {
        if (failure instanceof JobFailure) {
            return String.valueOf(failure.getMessage());
        }
        if (StoreOutage.isCauseOf(failure)) {
            return "The store does not answer (%s). Once it does, run the same command again."
                    .formatted(Failures.describe(failure));
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            return "A file could not be read or written: " + Failures.describe(failure);
        }
        return "carerota failed: %s. --verbose shows where.".formatted(Failures.describe(failure));
    }
}
