package org.carerota.job.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.job.console.Logs;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.internal.EngineChoice;
import org.carerota.job.master.ChangesMaster;
import org.carerota.job.master.Course;
import org.carerota.job.master.FrontMaster;
import org.carerota.job.master.Lessor;
import org.carerota.job.master.Master;
import org.carerota.job.master.Tally;
import org.carerota.job.spark.Assignment;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.Labour;
import org.carerota.job.spark.Search;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.front.Archive;
import org.carerota.operators.search.Budget;
import org.jspecify.annotations.Nullable;

/** Runs the searches of one command on one Spark, and adds up how they went. */
public final class SearchRunner implements AutoCloseable {
    private static final Duration SPARK_STOP = Duration.ofMillis(1500);

    private final Session session;
    private final RunOptions options;
    private final Input input;
    private final ProgressLine progress;
    private final SlotWatch slotWatch;
    private final Monitor monitor;
    private final List<Tally> tallies = new ArrayList<>();
    private final Optional<Cluster> driverAlone;
    private Search.Usage usage = Search.Usage.NONE;
    private @Nullable Cluster cluster;
    private EngineChoice engine = new EngineChoice("", "", List.of());
    private boolean cutShort;

    private UnaryOperator<Plan> asStored = plan -> plan;

    public SearchRunner(Session session) {
        this.session = session;
        options = session.options();
        input = session.input();
        progress = session.progress();
        slotWatch = new SlotWatch(session);
        monitor = new Monitor(session);
        driverAlone = Cluster.driverAlone(options.masterUrl()).filter(unused -> session.isTooShortForSpark());
    }

    /** For a search of another problem than the input's: how checkpoints hold its plans. */
    void storePlansAs(UnaryOperator<Plan> stored) {
        asStored = stored;
    }

    /** Starts Spark in the background, if it has not started. */
    Cluster startSpark() {
        if (cluster == null) {
            cluster = driverAlone.orElseGet(() -> Cluster.start(options.masterUrl(), options.slots()));
        }
        return cluster;
    }

    /**
     * The master of one search.
     *
     * @param share of the time that is left, or of --batches
     * @param resumeAt the fraction of this search that an earlier attempt has done
     */
    Master master(Plan start, double share, double resumeAt) {
        return master(input.problem(), start, share, resumeAt, 1);
    }

    /** The master of one leg of a search, which takes its part of that share. */
    Master master(Problem problem, Plan start, double share, double from, double to) {
        OptionalLong batches = options.batches().stream()
                .map(all -> Math.max(1, Math.round(all * share * (to - from))))
                .findAny();
        Course course = new Course(
                options.strategies(),
                options.seed(),
                options.lambda(),
                batches,
                share * session.secondsLeft() * (to == 1 ? 1 : (to - from) / (1 - from)),
                from,
                to);
        Master master = new Master(problem, input.settings(), start, course, session::seconds);
        announce(master.engine());
        return master;
    }

    /** Improves a plan within a limit on changes, with all the time or batches that are left. */
    Plan improve(Problem problem, Checkpoint start, int limit, Optional<Given> current) throws IOException {
        OptionalLong batches = options.batches().stream()
                .map(all -> Math.max(
                        1, Math.round((all - total(Tally::batches) - total(Tally::failed)) * (1 - start.progress()))))
                .findAny();
        Course course = new Course(
                options.strategies(),
                options.seed(),
                options.lambda(),
                batches,
                session.secondsLeft(),
                start.progress());
        ChangesMaster master =
                new ChangesMaster(problem, input.settings(), start.plan(), limit, course, session::seconds);
        announce(new EngineChoice(ChangesMaster.STRATEGY, "Each change must earn its place.", List.of()));
        search(Assignment.of(master, problem, input.settings()).with(new Labour.Improving(limit)), start, current);
        return master.best();
    }

    /** The master of a search for a front, with all the time or batches that are left. */
    FrontMaster frontMaster(Archive archive) {
        OptionalLong batches = options.batches().stream()
                .map(all -> Math.max(1, all - total(Tally::batches) - total(Tally::failed)))
                .findAny();
        Course course =
                new Course(options.strategies(), options.seed(), options.lambda(), batches, session.secondsLeft(), 0);
        announceAsked();
        return new FrontMaster(archive, input.settings(), course, session::seconds);
    }

    /** Runs a search that cannot be shared out as one batch on the driver. Tells whether it ended before its budget. */
    boolean searchAlone(Consumer<Budget> search) {
        Budget budget = options.batches().isPresent()
                ? Budget.ofWork(options.batches().getAsLong() * input.settings().whole("search.batch_evaluations"))
                : Budget.ofSeconds(session.secondsLeft());
        announceAsked();
        double began = session.seconds();
        BackgroundWork<Boolean> job = new BackgroundWork<>("search", Thread.NORM_PRIORITY, () -> {
            search.accept(budget);
            return !budget.isSpent();
        });
        session.stopSignal().whenRaised(job::hurry);
        boolean ended = job.result();
        double busy = session.seconds() - began;
        usage = usage.plus(new Search.Usage(1, busy, false));
        ended(new Tally(1, 0, 0, budget.evaluations(), busy, List.of(), List.of()));
        return ended;
    }

    /** Runs a master to its end, shows how it stands, and saves its best plan at intervals. */
    void search(Lessor master, Checkpoint start, Optional<Given> current) throws IOException {
        search(master, input.problem(), start, current);
    }

    /** The same, where the master has its own prices. */
    void search(Lessor master, Problem problem, Checkpoint start, Optional<Given> current) throws IOException {
        search(Assignment.of(master, problem, input.settings()), start, current);
    }

    private void search(Assignment assignment, Checkpoint start, Optional<Given> current) throws IOException {
        Lessor master = assignment.master();
        session.stopSignal().whenRaised(master::stop);
        Checkpointer checkpointer = new Checkpointer(session, master, start, asStored);
        Cluster spark = startSpark();
        slotWatch.awaitLeast(spark);
        Search.Staffing staffing =
                new Search.Staffing(options.slots(), options.batches().isPresent());
        Search search =
                new Search(spark, assignment, staffing, session.allotment().slots(), session.branch());
        try {
            usage = usage.plus(search.run(slots -> {
                show(master, slots, current);
                checkpointer.saveIfDue();
                slotWatch.tellOfRefusals(spark);
                monitor.showIfDue(spark, master, start.batches(), slots);
            }));
        } finally {
            // Whatever fails from here on, the same command resumes with the best that was found.
            checkpointer.save();
        }
        ended(master.tally());
    }

    /** Ends the searching, so that Spark stops while the results are written, and says how it all went. */
    Outcome.Run finish(Optional<Checkpoint> resumed) {
        if (cutShort) {
            progress.say("Stopped early. Writing the best plan so far.");
        } else if (cluster != null && driverAlone.isEmpty() && total(Tally::batches) > 0 && !usage.reachedExecutors()) {
            progress.say("Spark had no executor ready within --time, so the driver searched alone.");
        }
        if (cluster != null && usage.slots() > 0) {
            slotWatch.warnOfShortfall(cluster);
        }
        adviseOnSlots();
        stopSpark(Duration.ZERO);
        return new Outcome.Run(
                options.seed(),
                session.seconds(),
                total(Tally::evaluations) + resumed.map(Checkpoint::evaluations).orElse(0L),
                total(Tally::batches) + resumed.map(Checkpoint::batches).orElse(0L),
                total(Tally::failed),
                usage.slots(),
                usage.utilisation(
                        tallies.stream().mapToDouble(Tally::busySeconds).sum()),
                resumed.isPresent(),
                tallies.stream().flatMap(tally -> tally.gains().stream()).toList(),
                tallies.stream().flatMap(tally -> tally.progress().stream()).toList(),
                cutShort,
                engine.engine(),
                engine.why(),
                keptShare(),
                session.warnings());
    }

    @Override
    public void close() {
        stopSpark(SPARK_STOP);
        monitor.close();
    }

    /** A front has no engines to choose from, but for the plan in its centre. */
    private void announceAsked() {
        if (!options.strategies().contains(Course.AUTO)) {
            announce(new EngineChoice(String.join(", ", options.strategies()), "--strategy asked for it.", List.of()));
        }
    }

    private void announce(EngineChoice choice) {
        if (choice.equals(engine)) {
            return;
        }
        engine = choice;
        choice.warnings().forEach(warning -> progress.say("Warning: " + warning));
        if (session.isVerbose()) {
            progress.say("The search is " + choice.engine() + ": " + choice.why());
        }
    }

    /** Empty unless every search has counted it. */
    private OptionalDouble keptShare() {
        double busy = tallies.stream().mapToDouble(Tally::busySeconds).sum();
        return busy > 0
                        && tallies.stream()
                                .allMatch(tally -> tally.keptSeconds().isPresent())
                ? OptionalDouble.of(tallies.stream()
                                .mapToDouble(tally -> tally.keptSeconds().orElseThrow())
                                .sum()
                        / busy)
                : OptionalDouble.empty();
    }

    private void adviseOnSlots() {
        int useful = tallies.stream().mapToInt(Tally::usefulSlots).max().orElse(0);
        if (options.lambda().isEmpty() && keptShare().isPresent() && usage.slots() > 2 * useful) {
            progress.say(ProgressLine.spareSlots(useful, usage.slots()));
        }
    }

    /** A signal that comes after the last search has ended finds the work done, and changes nothing. */
    private void ended(Tally tally) {
        tallies.add(tally);
        session.stopSignal().throwIfAbandoned();
        cutShort = session.stopSignal().isRaised();
    }

    private void show(Lessor master, int slots, Optional<Given> current) {
        progress.show(() -> ProgressLine.describe(
                options.batches().isPresent()
                        ? ProgressLine.percentDone(master.progress())
                        : ProgressLine.timeLeft(session.secondsToEnd()),
                master.bestCost(),
                // Neither what remains of an old rota nor a plan with holes is one to measure a saving against.
                current.filter(given -> input.previous().isEmpty()
                                && given.verdict().unassigned().isEmpty())
                        .map(given -> given.verdict().cost()),
                slots));
    }

    private long total(ToLongFunction<Tally> count) {
        return tallies.stream().mapToLong(count).sum();
    }

    private void stopSpark(Duration patience) {
        progress.clear();
        // Other branches may still be searching.
        if (cluster != null && driverAlone.isEmpty() && session.branch().isEmpty()) {
            Logs.hush();
            cluster.stop(patience);
        }
    }
}
