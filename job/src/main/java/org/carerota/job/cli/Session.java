package org.carerota.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.master.Course;
import org.carerota.job.master.Master;
import org.carerota.job.master.Tally;
import org.carerota.job.spark.Assignment;
import org.carerota.job.spark.Cluster;
import org.carerota.job.spark.JobSettings;
import org.carerota.job.spark.Search;
import org.carerota.job.spark.Threads;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.jspecify.annotations.Nullable;

/** What the searches of one command share: its checked options, its result folder, its time and its Spark. */
final class Session implements AutoCloseable {
    private static final Duration SPARK_STOP = Duration.ofMillis(1500);

    private final SearchOptions options;
    private final Input input;
    private final ResultFolder folder;
    private final JobSettings settings;
    private final Stopwatch stopwatch;
    private final StopSignal stopSignal;
    private final ProgressLine progress;
    private final List<Tally> tallies = new ArrayList<>();
    private Search.Usage usage = Search.Usage.NONE;
    private @Nullable Cluster cluster;

    private Session(Main main, SearchOptions options, Input input, PrintWriter err) throws IOException {
        this.options = options;
        this.input = input;
        stopwatch = main.stopwatch();
        stopSignal = main.stopSignal();
        progress = new ProgressLine(err, stopwatch);
        settings = JobSettings.from(input.settings());
        options.checkStrategies(input.settings());
        checkSearchSettings();
        folder = ResultFolder.open(Stores.out(options.out), input, options.overwrite);
    }

    /** Refuses bad settings and an occupied folder. Spark does not start yet. */
    static Session open(Main main, SearchOptions options, Input input, PrintWriter err) throws IOException {
        Session session = new Session(main, options, input, err);
        main.stopSignal().listen();
        Threads.daemon("warm-up", session.folder::warmUp).start();
        return session;
    }

    Input input() {
        return input;
    }

    ResultFolder folder() {
        return folder;
    }

    JobSettings settings() {
        return settings;
    }

    ProgressLine progress() {
        return progress;
    }

    double seconds() {
        return stopwatch.seconds();
    }

    /** The time to search in: what is left of --time, less what writing the results takes. */
    double secondsLeft() {
        double writing = folder.secondsToPublish() + settings.extraWriteSeconds();
        return Math.max(0, options.seconds() - stopwatch.seconds() - writing);
    }

    /** Starts Spark in the background, if it has not started. */
    Cluster cluster() {
        if (cluster == null) {
            cluster = Cluster.start(options.masterUrl());
        }
        return cluster;
    }

    /** A plan to search from: the given one mended, or a new one. */
    Plan firstPlan(Problem problem, Optional<Plan> given) {
        Budget budget = options.batches().isPresent()
                ? Budget.ofWork(
                        settings.startEvaluationsPerVisit() * problem.visits().size())
                : Budget.ofSeconds(settings.startShare() * secondsLeft());
        SideJob<Plan> start = new SideJob<>(
                "start",
                Thread.NORM_PRIORITY,
                () -> Start.from(problem, given, input.settings(), budget, new Dice(options.seed)));
        stopSignal.whenRaised(start::hurry);
        return start.result();
    }

    /**
     * The master of one search.
     *
     * @param share of the time that is left, or of --batches
     * @param resumeAt the fraction of this search that an earlier attempt has done
     */
    Master master(Problem problem, Plan start, double share, double resumeAt) {
        OptionalLong batches = options.batches().stream()
                .map(all -> Math.max(1, Math.round(all * share * (1 - resumeAt))))
                .findAny();
        Course course = new Course(
                options.strategies(), options.seed, options.lambda(), batches, share * secondsLeft(), resumeAt);
        Master master = new Master(problem, input.settings(), start, course, stopwatch::seconds);
        stopSignal.whenRaised(master::stop);
        return master;
    }

    /** Runs a master to its end. The watcher is told the number of slots, many times a second. */
    void search(Problem problem, Master master, IntConsumer watcher) {
        Search.Staffing staffing =
                new Search.Staffing(options.slots(), options.batches().isPresent());
        usage = usage.plus(
                new Search(cluster(), Assignment.of(master, problem, input.settings()), staffing).run(watcher));
        tallies.add(master.tally());
    }

    /** Shows how a search stands. */
    void show(Master master, int slots, Optional<Given> current) {
        progress.show(() -> ProgressLine.describe(
                options.batches().isPresent()
                        ? ProgressLine.percentDone(master.progress())
                        : ProgressLine.timeLeft(options.seconds() - seconds()),
                master.bestCost(),
                current.map(given -> given.verdict().cost()),
                slots));
    }

    /** Ends the searching, so that Spark stops while the results are written, and says how it all went. */
    Outcome.Run finish(Optional<Checkpoint> resumed) {
        if (stopSignal.isRaised()) {
            progress.say("Stopped early. Writing the best plan so far.");
        } else if (!tallies.isEmpty() && !usage.reachedExecutors()) {
            progress.say("Spark had no executor ready within --time, so the driver searched alone.");
        }
        stopSpark(Duration.ZERO);
        return new Outcome.Run(
                options.seed,
                seconds(),
                total(Tally::evaluations) + resumed.map(Checkpoint::evaluations).orElse(0L),
                total(Tally::batches) + resumed.map(Checkpoint::batches).orElse(0L),
                total(Tally::failed),
                usage.slots(),
                usage.utilisation(
                        tallies.stream().mapToDouble(Tally::busySeconds).sum()),
                resumed.isPresent(),
                tallies.stream().flatMap(tally -> tally.gains().stream()).toList(),
                tallies.stream().flatMap(tally -> tally.progress().stream()).toList());
    }

    @Override
    public void close() {
        stopSpark(SPARK_STOP);
    }

    /** A master reads all of its settings when it is made, and one with nothing to plan is made in no time. */
    private void checkSearchSettings() {
        Problem nothing = input.problem().with(List.of(), List.of());
        Course course = new Course(options.strategies(), options.seed, options.lambda(), OptionalLong.empty(), 1, 0);
        new Master(nothing, input.settings(), Plan.empty(nothing), course, stopwatch::seconds).stop();
    }

    private long total(ToLongFunction<Tally> count) {
        return tallies.stream().mapToLong(count).sum();
    }

    private void stopSpark(Duration patience) {
        progress.clear();
        if (cluster != null) {
            Logs.hush();
            cluster.stop(patience);
        }
    }
}
