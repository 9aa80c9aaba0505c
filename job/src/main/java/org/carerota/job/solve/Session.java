package org.carerota.job.solve;

import java.io.IOException;
import java.time.Duration;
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
    private final JobSettings settings;
    private final Stopwatch stopwatch;
    private final StopSignal stopSignal;
    private final ProgressLine progress;
    private final boolean verbose;
    /** By the stopwatch. */
    private final double endsAt;

    private double secondsKeptBack;

    private Session(Console console, RunOptions options, Input input) throws IOException {
        this.options = options;
        this.input = input;
        stopwatch = console.stopwatch();
        stopSignal = console.stopSignal();
        verbose = console.verbose();
        progress = new ProgressLine(console.err(), stopwatch);
        settings = JobSettings.from(input.settings());
        Location out = Stores.out(options.out());

        folder = claim(out, input, options.overwrite());
        // The wait for a dead run's lock must not leave its retry without time.
        endsAt = options.seconds() + (double) folder.waited().toMillis() / 1000;
    }

    /** Refuses an occupied folder. Spark does not start yet. */
    public static Session open(Console console, RunOptions options, Input input) throws IOException {
        Session session = new Session(console, options, input);
        console.stopSignal().listen();
        Threads.daemon("warm-up", session.folder::warmUp).start();
        return session;
    }

    public static ResultFolder claim(Location out, Input input, boolean overwrite) throws IOException {
        double lockSeconds = input.settings().number("job.lock_seconds", 2, 3600);
        return ResultFolder.claim(out, input, overwrite, Duration.ofMillis((long) (1000 * lockSeconds)));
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

    JobSettings settings() {
        return settings;
    }

    ProgressLine progress() {
        return progress;
    }

    StopSignal stopSignal() {
        return stopSignal;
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
        return Math.max(0, secondsToEnd() - writing);
    }

    /** For a result that takes longer to write than one plan does. */
    void keepBack(double seconds) {
        secondsKeptBack += seconds;
    }

    @Override
    public void close() {
        folder.release();
    }
}
