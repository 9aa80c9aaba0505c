package org.carerota.io.write;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.carerota.io.Input;
import org.carerota.io.store.FinishedBranches;
import org.carerota.io.store.FolderLock;
import org.carerota.io.store.Location;
import org.carerota.io.store.Publication;
import org.carerota.io.write.BranchOutcome.PlanFigures;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;

/** The folder of a run over many branches: a result folder for each, and {@code branches.csv} once the run has ended. */
@API(status = INTERNAL)
public final class BranchesFolder implements AutoCloseable {
    private final Location out;
    private final FolderLock lock;
    private final FinishedBranches byThisCommand;

    private BranchesFolder(Location out, FolderLock lock, List<String> command) throws IOException {
        this.out = out;
        this.lock = lock;
        byThisCommand = new FinishedBranches(out, command);
        // Nobody may take the last run's table for that of one which was killed.
        out.store().delete(out.resolve(BranchOutcome.FILE).path(), false);
    }

    /** Refuses a folder that another run is using, or that holds the result of a single input. */
    public static BranchesFolder claim(Location out, List<String> command, Map<String, String> overrides)
            throws IOException {
        FolderLock lock = lock(out, overrides);
        try {
            if (new Publication(out).isFinished()) {
                throw new BadInput(out + " holds the result of one input. Give --each another --out.");
            }
            return new BranchesFolder(out, lock, command);
        } catch (IOException | RuntimeException refused) {
            lock.close();
            throw refused;
        }
    }

    /** The folder has no settings of its own, so those of the command line hold. */
    private static FolderLock lock(Location out, Map<String, String> overrides) throws IOException {
        Settings settings = Conf.defaults();
        String seconds = overrides.getOrDefault(ResultFolder.LOCK_SECONDS, settings.text(ResultFolder.LOCK_SECONDS));
        return ResultFolder.lock(out, ResultFolder.lockExpiry(settings.with(ResultFolder.LOCK_SECONDS, seconds)));
    }

    /** For the lock of a dead run to expire. */
    public Duration waited() {
        return lock.waited();
    }

    /**
     * The branch's result, if it has one of this very input that is to stay.
     *
     * @param overwrite only what an earlier attempt of this command has finished stays
     */
    public Optional<PlanFigures> finished(String branch, Input input, boolean overwrite) throws IOException {
        Location result = out.resolve(branch);
        if ((overwrite && !byThisCommand.contains(branch)) || !new Publication(result).isFinished()) {
            return Optional.empty();
        }
        try (InputStream in = result.resolve("summary.json").open()) {
            JsonNode summary = new ObjectMapper().readTree(in);
            return summary.path("fingerprint").asText().equals(input.fingerprint())
                    ? Optional.of(new PlanFigures(
                            summary.path("valid").asBoolean(),
                            summary.path("cost").asDouble(),
                            summary.path("unassigned").asInt()))
                    : Optional.empty();
        } catch (FileNotFoundException | JsonProcessingException noWholeResult) {
            return Optional.empty();
        }
    }

    public void noteFinished(String branch) throws IOException {
        byThisCommand.add(branch);
    }

    public void writeTable(Collection<BranchOutcome> outcomes) throws IOException {
        lock.requireHeld();
        BranchOutcome.write(outcomes, out);
    }

    /** Writes the table. Once every branch has a result, the same command is no longer an attempt at this run. */
    public void conclude(Collection<BranchOutcome> outcomes) throws IOException {
        writeTable(outcomes);
        if (outcomes.stream().allMatch(outcome -> outcome.plan().isPresent())) {
            byThisCommand.clear();
        }
    }

    @Override
    public void close() {
        lock.close();
    }
}
