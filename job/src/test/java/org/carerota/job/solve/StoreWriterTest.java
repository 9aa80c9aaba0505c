package org.carerota.job.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FilterFileSystem;
import org.carerota.io.Input;
import org.carerota.io.read.Inputs;
import org.carerota.io.read.Request;
import org.carerota.io.store.Checkpoint;
import org.carerota.io.store.Location;
import org.carerota.io.write.ResultFolder;
import org.carerota.job.spark.JobFailure;
import org.carerota.model.plan.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class StoreWriterTest {
    private final Input input = Inputs.read(
            new Request("../examples/agency", Optional.empty(), Map.of(), Optional.empty(), Optional.empty()),
            new Configuration(false));
    private final CompletableFuture<Void> stalled = new CompletableFuture<>();
    private final CompletableFuture<Void> thawed = new CompletableFuture<>();
    private final AtomicInteger written = new AtomicInteger();
    private final AtomicInteger clock = new AtomicInteger();
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path out;

    private ResultFolder folder;
    private StoreWriter writer;

    @BeforeEach
    void claimAFolderThatStallsOnCheckpoints() throws IOException {
        Location local = Location.of(out.toString(), new Configuration(false));
        FilterFileSystem stalling = new FilterFileSystem(local.store()) {
            @Override
            public FSDataOutputStream create(org.apache.hadoop.fs.Path file, boolean overwrite) throws IOException {
                if (file.getName().startsWith("checkpoint")) {
                    stalled.complete(null);
                    thawed.join();
                    written.incrementAndGet();
                }
                return fs.create(file, overwrite);
            }
        };
        folder = ResultFolder.claim(new Location(stalling, local.path()), input, false, Duration.ofHours(1));
        writer = new StoreWriter(folder, clock::get, warnings::add);
    }

    @Test
    void aStalledStoreIsWarnedOfOnceAndThenGetsOnlyTheNewestCheckpoint() throws IOException {
        writer.save(after(1));
        stalled.join();
        clock.set(9);
        writer.save(after(2));
        writer.watch();
        assertThat(warnings).isEmpty();

        clock.set(11);
        writer.save(after(3));
        writer.watch();
        writer.watch();
        assertThat(warnings).singleElement().asString().contains("checkpoints are behind");
        assertThat(writer.checkpointAge()).isEqualTo(11);

        clock.set(15);
        thawed.complete(null);
        writer.close();
        assertThat(folder.resume().orElseThrow().batches()).isEqualTo(3);
        assertThat(written).hasValue(2);
        assertThat(writer.checkpointAge()).isEqualTo(4);
    }

    @Test
    void aRunThatHasLostItsFolderStops() throws IOException {
        try (Stream<Path> locks = Files.list(out.resolve("_carerota"))) {
            Files.delete(locks.findAny().orElseThrow());
        }
        writer.save(after(1));
        writer.close();

        assertThatThrownBy(writer::watch).isInstanceOf(JobFailure.class).hasMessageContaining("taken the folder over");
        assertThat(stalled).isNotDone();
    }

    private Checkpoint after(long batches) {
        return new Checkpoint(Plan.empty(input.problem()), 0, batches, 0);
    }
}
