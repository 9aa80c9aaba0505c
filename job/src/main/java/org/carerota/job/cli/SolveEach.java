package org.carerota.job.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.write.BranchOutcome;
import org.carerota.io.write.BranchOutcome.PlanFigures;
import org.carerota.io.write.BranchesFolder;
import org.carerota.job.console.Console;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.solve.Allotment;
import org.carerota.job.solve.BranchThreads;
import org.carerota.job.solve.SearchRunner;
import org.carerota.job.solve.Session;
import org.carerota.job.solve.Stores;
import org.carerota.job.spark.Threads;
import picocli.CommandLine;

/**
 * {@code solve --each}. Every input is first read to check it and to learn its size, and then let go until its turn, so
 * that memory follows the branches in progress.
 */
final class SolveEach {
    private final SolveCommand solve;
    private final SolveOptions options;
    private final Console console;
    private final ProgressLine progress;
    private final Map<String, Integer> unplanned = new ConcurrentSkipListMap<>();
    private final Map<String, BranchOutcome> outcomes = new ConcurrentSkipListMap<>();
    private final AtomicBoolean isWarm = new AtomicBoolean();

    SolveEach(SolveCommand solve, Console console) {
        this.solve = solve;
        this.console = console;
        options = solve.options;
        progress = new ProgressLine(console.err(), console.stopwatch());
    }

    int run(CommandLine command) throws IOException {
        List<Branch> branches = solve.inputOptions.branches(Optional.of(options.out), progress::say);
        try (BranchThreads threads = new BranchThreads(console, options.forRun(), progress);
                BranchesFolder folder = BranchesFolder.claim(
                        Stores.out(options.out),
                        command.getParseResult().originalArgs(),
                        solve.inputOptions.overrides)) {
            console.stopSignal().listen();
            BranchThreads.onEveryCore(branches, branch -> attempt(branch, () -> survey(branch, folder, threads)));
            if (!outcomes.isEmpty()) {
                progress.say("%d of the %d branches are left to plan.".formatted(unplanned.size(), branches.size()));
            }
            threads.run(
                    unplanned,
                    options.seconds() + (double) folder.waited().toMillis() / 1000,
                    (own, allotment, seconds) -> {
                        Branch branch = new Branch(allotment.branch().orElseThrow());
                        attempt(branch, () -> plan(branch, own, allotment, seconds, folder));
                    });
            branches.forEach(branch -> outcomes.computeIfAbsent(branch.name(), name -> notBegun(branch)));
            folder.conclude(outcomes.values());
            progress.clear();
            command.getOut().println(BranchesRecap.text(outcomes.values()));
            command.getOut().printf("%nThe results are in %s. branches.csv has a row for each branch.%n", options.out);
            return Exit.worstOf(outcomes.values());
        }
    }

    private void survey(Branch branch, BranchesFolder folder, BranchThreads threads) throws IOException {
        if (console.stopSignal().isRaised()) {
            return;
        }
        progress.show(() -> "Reading the branches: " + (unplanned.size() + outcomes.size()) + " so far");
        Input input = solve.checked(solve.inputOptions.read(branch, saidInItsTurn -> {}));
        Optional<PlanFigures> finished = folder.finished(branch.name(), input, options.overwrite);
        if (finished.isPresent()) {
            outcomes.put(branch.name(), outcomeOf(branch, finished.get()));
        } else {
            threads.startSpark();
            unplanned.put(branch.name(), input.problem().visits().size());
        }
    }

    private void plan(Branch branch, Console own, Allotment allotment, double seconds, BranchesFolder folder)
            throws IOException {
        Consumer<String> say = allotment.progress()::say;
        Input input = solve.checked(solve.inputOptions.read(branch, say));
        try (Session session = Session.open(own, options.forRun(branch.in(options.out), seconds), input, allotment);
                SearchRunner runner = new SearchRunner(session)) {
            solve.inputOptions.lacks(branch).forEach(session::warn);
            if (!isWarm.getAndSet(true)) {
                Threads.daemon("warm-up", session.folder()::warmUp).start();
            }
            Outcome outcome = solve.solve(session, runner, input, say);
            PlanFigures plan = PlanFigures.of(outcome.verdict());
            outcomes.put(branch.name(), outcomeOf(branch, plan));
            say.accept("Done: " + BranchesRecap.describe(plan) + ".");
            if (!outcome.run().cutShort()) {
                folder.noteFinished(branch.name());
            }
        }
    }

    /** A branch that fails stops no other. */
    private void attempt(Branch branch, Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException | Error failure) {
            if (console.verbose()) {
                failure.printStackTrace(console.err());
            }
            BranchOutcome failed = branch.failed(failure);
            outcomes.putIfAbsent(branch.name(), failed);
            branch.voice(progress::say).accept(failed.message());
        }
    }

    private BranchOutcome outcomeOf(Branch branch, PlanFigures plan) {
        boolean fails = options.strict && (!plan.valid() || plan.unassigned() > 0);
        return BranchOutcome.of(branch.name(), fails ? Exit.RULE_BROKEN : Exit.DONE, plan);
    }

    private BranchOutcome notBegun(Branch branch) {
        return branch.failed(console.stopSignal().stopped());
    }

    private interface Step {
        void run() throws IOException;
    }
}
