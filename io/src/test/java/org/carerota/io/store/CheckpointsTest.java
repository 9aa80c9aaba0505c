package org.carerota.io.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.carerota.io.Outcome;
import org.carerota.io.write.SmallWeek;
import org.carerota.model.plan.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
    @TempDir
    Path temp;

    private Outcome outcome;
    private Path out;

    @BeforeEach
    void readTheWeek() throws IOException {
        outcome = SmallWeek.in(temp.resolve("week")).outcome();
        out = temp.resolve("out");
    }

    @Test
    void aStoredCheckpointOfFormatOneIsStillRead() throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("checkpoint-format-1.txt")) {
            SmallWeek.at(file(41)).write(stored.readAllBytes());
        }
        Checkpoint checkpoint = checkpoints().load().orElseThrow();
        assertThat(checkpoint).isEqualTo(new Checkpoint(outcome.plan(), 0.25, 12, 5_000_000_000L));
        assertThat(checkpoint.plan().caregivers()).containsExactly(0, 0, 1, 0, Plan.NOBODY);
    }

    @Test
    void theNewestIsLoadedAndTwoAreKept() throws IOException {
        for (int batches = 1; batches <= 5; batches++) {
            checkpoints().save(after(batches));
        }
        assertThat(checkpoints().load()).contains(after(5));
        assertThat(file(5).getParent().toFile().list())
                .containsExactlyInAnyOrder("checkpoint-000000004.txt", "checkpoint-000000005.txt");
    }

    @Test
    void oneThatIsCutShortOrAlteredAtAnyByteFallsBackToTheOneBefore() throws IOException {
        checkpoints().save(after(1));
        checkpoints().save(after(2));
        byte[] whole = Files.readAllBytes(file(2));
        for (int at = 0; at < whole.length; at++) {
            Files.write(file(2), Arrays.copyOf(whole, at));
            assertThat(checkpoints().load()).contains(after(1));
            byte[] altered = whole.clone();
            altered[at] ^= 1;
            Files.write(file(2), altered);
            assertThat(checkpoints().load()).contains(after(1));
        }
    }

    @Test
    void savesThatFailAtAnyPointNeverLoseTheLastWholeOne() throws IOException {
        checkpoints().save(after(0));
        long lastWhole = 0;
        boolean done = false;
        for (int changes = 0; !done; changes++) {
            Checkpoint next = after(changes + 1);
            done = FailingStore.completes(
                    out, changes, folder -> checkpoints(folder, "week").save(next));
            long loaded = checkpoints().load().orElseThrow().batches();
            assertThat(loaded).isIn(done ? next.batches() : lastWhole, next.batches());
            lastWhole = loaded;
        }
    }

    @Test
    void oneOfAnotherInputOrFormatIsNotLoaded() throws IOException {
        checkpoints(SmallWeek.at(out), "another").save(after(1));
        assertThat(checkpoints().load()).isEmpty();
        assertThat(checkpoints().objection()).contains("another input, or other rules");
        new Journal(SmallWeek.at(out.resolve("_carerota")), "checkpoint").write("format=2\n");
        assertThat(checkpoints().load()).isEmpty();
        assertThat(checkpoints().objection()).contains("another version of carerota (checkpoint format 2)");
    }

    private Checkpoint after(int batches) {
        return new Checkpoint(outcome.plan(), batches / 100.0, batches, 1000L * batches);
    }

    private Path file(int number) {
        return out.resolve("_carerota/checkpoint-%09d.txt".formatted(number));
    }

    private Checkpoints checkpoints() throws IOException {
        return checkpoints(SmallWeek.at(out), "week");
    }

    private Checkpoints checkpoints(Location folder, String fingerprint) {
        return new Checkpoints(folder, outcome.input().problem(), fingerprint);
    }
}
