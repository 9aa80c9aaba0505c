package org.carerota.job.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.carerota.io.Input;
import org.carerota.io.store.Location;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.console.Console;
import org.carerota.job.console.ProgressLine;
import org.carerota.job.console.StopSignal;
import org.carerota.job.console.Stopwatch;
import org.carerota.job.spark.JobSettings;
import org.carerota.job.spark.Threads;

/** What one command holds from its checked options to its result: the input, the locked folder and the clock. */
public final class Session implements AutoCloseable {
    private final RunOptions options;
    private final Input input;
    private final ResultFolder folder;
    private final StoreWriter store;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();
    private final JobSettings settings;
    private final Stopwatch stopwatch;
    private final StopSignal stopSignal;
    private final Allotment allotment;
    private final boolean verbose;
    /** By the stopwatch. */
    private final double endsAt;

    private double secondsKeptBack;

    private Session(Console console, RunOptions options, Input input, Allotment allotment) throws IOException {
        this.options = options;
        this.input = input;
        stopwatch = console.stopwatch();
        stopSignal = console.stopSignal();
        verbose = console.verbose();
        this.allotment = allotment;
        settings = JobSettings.from(input.settings());
        Location out = Stores.out(options.out());

        folder = claim(out, input, options.overwrite());
        store = new StoreWriter(folder, stopwatch::seconds, this::warn);
        // The wait for a dead run's lock must not leave its retry without time.
        endsAt = options.seconds() + (double) folder.waited().toMillis() / 1000;
    }

    /** Refuses an occupied folder. Spark does not start yet. */
    public static Session open(Console console, RunOptions options, Input input) throws IOException {
        Session session = new Session(console, options, input, Allotment.whole(console));
        console.stopSignal().listen();
        Threads.daemon("warm-up", session.folder::warmUp).start();
        return session;
    }

    /** The same for one branch of several, whose command has seen to what is done once. */
    public static Session open(Console console, RunOptions options, Input input, Allotment allotment)
            throws IOException {
        return new Session(console, options, input, allotment);
    }

    public static ResultFolder claim(Location out, Input input, boolean overwrite) throws IOException {
        return ResultFolder.claim(out, input, overwrite, ResultFolder.lockExpiry(input.settings()));
    }

    /** Its name, if the command plans several. */
    Optional<String> branch() {
        return allotment.branch();
    }

    Allotment allotment() {
        return allotment;
    }

    RunOptions options() {
        return options;
    }

    Input input() {
        return input;
    }

    public ResultFolder folder() {
        return folder;
    }

    StoreWriter store() {
        return store;
    }

    /** Says what has gone wrong with the cluster or the store, and keeps it for the summary. */
    public void warn(String warning) {
        warnings.add(warning);
        progress().say("Warning: " + warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    JobSettings settings() {
        return settings;
    }

    ProgressLine progress() {
        return allotment.progress();
    }

    StopSignal stopSignal() {
        return stopSignal;
    }

    boolean isTooShortForSpark() {
        return options.batches().isEmpty()
                && branch().isEmpty()
                && options.seconds() <= input.settings().number("job.driver_alone_seconds", 0, 3600);
    }

    boolean isVerbose() {
        return verbose;
    }

    double seconds() {
        return stopwatch.seconds();
    }

    /** What is left of --time; negative once it is overrun. */
    double secondsToEnd() {
        return endsAt - seconds();
    }

    /** The time to search in: what is left of --time, less what writing the results takes. */
    double secondsLeft() {
        double writing = folder.secondsToPublish() + settings.extraWriteSeconds() + secondsKeptBack;
        return Math.max(0, secondsToEnd() - writing * allotment.crowding().getAsDouble());
    }

    /** For a result that takes longer to write than one plan does. */
    void keepBack(double seconds) {
        secondsKeptBack += seconds;
    }

    @Override
    public void close() {
        store.close();
    }
}
