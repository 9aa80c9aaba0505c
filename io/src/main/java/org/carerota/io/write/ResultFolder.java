package org.carerota.io.write;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.carerota.io.FrontPlan;
import org.carerota.io.Input;
import org.carerota.io.Outcome;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.store.Checkpoints;
import org.carerota.io.store.FolderLock;
import org.carerota.io.store.Location;
import org.carerota.io.store.Publication;
import org.carerota.io.store.RunProgress;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;

/** The folder of one run: its checkpoints while it searches, and its result at the end. Safe to share between threads. */
public final class ResultFolder {
    static final String LOCK_SECONDS = "job.lock_seconds";

    private static final double SECONDS_FOR_ANY_RESULT = 0.3;
    private static final double SECONDS_PER_VISIT = 60e-6;

    private final Input input;
    private final ResultFiles resultFiles;
    private final Publication publication;
    private final Checkpoints checkpoints;
    private Optional<FolderLock> lock = Optional.empty();
    private boolean published;

    private ResultFolder(Location out, Input input) {
        this.input = input;
        this.resultFiles = new ResultFiles(input);
        this.publication = new Publication(out);
        this.checkpoints = new Checkpoints(
                out,
                input.hiring()
                        .map(hiring -> hiring.withEveryone(input.problem()))
                        .orElse(input.problem()),
                input.fingerprint());
    }

    /**
     * Opens a folder for a run, without keeping others out. An old result stays as it is until the new one is published.
     *
     * @throws BadInput if the run would replace anything but its own unfinished self, and {@code overwrite} is off
     */
    public static ResultFolder open(Location out, Input input, boolean overwrite) throws IOException {
        requireNoFile(out);
        ResultFolder folder = new ResultFolder(out, input);
        Optional<String> obstacle = overwrite ? Optional.empty() : folder.obstacle();
        if (obstacle.isPresent()) {
            throw new BadInput("%s holds %s. Add --overwrite to replace it, or give another --out."
                    .formatted(out, obstacle.get()));
        }
        folder.publication.probe();
        return folder;
    }

    /**
     * As {@link #open}, and keeps every other run that claims the folder out, until a result is published or {@link #release} is called.
     *
     * @param expiry how long the claim outlives a run that is killed; the next may have to wait that long
     * @throws BadInput also if another run is using the folder
     */
    public static ResultFolder claim(Location out, Input input, boolean overwrite, Duration expiry) throws IOException {
        FolderLock lock = lock(out, expiry);
        try {
            ResultFolder folder = open(out, input, overwrite);
            folder.lock = Optional.of(lock);
            return folder;
        } catch (IOException | RuntimeException refused) {
            lock.close();
            throw refused;
        }
    }

    static FolderLock lock(Location out, Duration expiry) throws IOException {
        requireNoFile(out);
        return FolderLock.take(new Publication(out).workspace(), expiry)
                .orElseThrow(() -> new BadInput(
                        "Another run is using " + out + ". Wait for it to end, stop it, or give another --out."));
    }

    /** How long a killed run keeps others out, by these settings. */
    public static Duration lockExpiry(Settings settings) {
        return Duration.ofMillis((long) (1000 * settings.number(LOCK_SECONDS, 2, 3600)));
    }

    /** How long the {@link #claim} has had to wait for that of a dead run to expire. */
    public synchronized Duration waited() {
        return lock.map(FolderLock::waited).orElse(Duration.ZERO);
    }

    /** Ends a {@link #claim}. */
    public synchronized void release() {
        lock.ifPresent(FolderLock::close);
        lock = Optional.empty();
    }

    /** Where an unfinished run of the same input had got to. */
    public synchronized Optional<Checkpoint> resume() throws IOException {
        return checkpoints.load();
    }

    /** Does nothing once the result is published. */
    public synchronized void checkpoint(Checkpoint checkpoint) throws IOException {
        if (!published) {
            requireClaim();
            checkpoints.save(checkpoint);
        }
    }

    /** Does nothing without a {@link #claim}. */
    public synchronized void post(RunProgress progress) throws IOException {
        if (lock.isPresent()) {
            lock.get().post(progress);
        }
    }

    public void publish(Outcome outcome) throws IOException {
        // Hires join the input only with the outcome.
        publish((input.hiring().isPresent() ? new ResultFiles(outcome.input()) : resultFiles).of(outcome));
    }

    /** With more files, by path. */
    public void publish(Outcome outcome, Map<String, byte[]> more) throws IOException {
        Map<String, byte[]> files = new TreeMap<>(resultFiles.of(outcome));
        files.putAll(more);
        publish(files);
    }

    public void publishFront(Input source, List<FrontPlan> plans, Optional<FrontPlan> current, Outcome.Run run)
            throws IOException {
        publish(new ResultFiles(source).of(plans, current, run));
    }

    /** Loads the writers' classes, which takes most of the time of a small result. Call it on a spare thread. */
    public void warmUp() {
        Outcome rehearsal = Rehearsal.of(input);
        new ResultFiles(rehearsal.input()).of(rehearsal);
    }

    /** How long {@link #publish} should take on two cores and a local disk, after {@link #warmUp}. */
    public double secondsToPublish() {
        return SECONDS_FOR_ANY_RESULT
                + SECONDS_PER_VISIT * input.problem().visits().size();
    }

    private synchronized void publish(Map<String, byte[]> files) throws IOException {
        requireClaim();
        publication.replaceWith(files);
        published = true;
        checkpoints.clear();
        // Whoever has waited for _SUCCESS may want the folder at once.
        release();
    }

    private void requireClaim() throws IOException {
        if (lock.isPresent()) {
            lock.get().requireHeld();
        }
    }

    private static void requireNoFile(Location out) throws IOException {
        if (out.exists() && !out.isFolder()) {
            throw new BadInput(out + " is a file, but --out names a folder.");
        }
    }

    private Optional<String> obstacle() throws IOException {
        if (publication.isFinished()) {
            return Optional.of("a finished result");
        }
        List<String> foreign = publication.foreign(resultFiles.names());
        return foreign.isEmpty()
                ? checkpoints.objection().map(origin -> "an unfinished run from " + origin)
                : Optional.of(foreign.get(0) + ", which no run in this folder wrote");
    }
}
