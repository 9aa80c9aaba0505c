package org.carerota.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FilterFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FolderLockTest {
    private static final Duration USUAL = Duration.ofSeconds(10);
    private static final Duration HOUR = Duration.ofHours(1);

    @TempDir
    Path folder;

    @Test
    void ofThoseWhoComeAtOnceOneGetsItUntilItLetsGo() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        List<FolderLock> held = new ArrayList<>();
        Callable<Optional<FolderLock>> take = () -> take(USUAL);
        for (Future<Optional<FolderLock>> taken : threads.invokeAll(List.of(take, take, take))) {
            taken.get().ifPresent(held::add);
        }
        threads.shutdown();
        assertThat(held).hasSize(1);

        held.get(0).close();
        take(HOUR).orElseThrow().close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theLockOfAnotherMachineIsWaitedOut() throws IOException {
        Path left = leave(new LockHolder("elsewhere", 1).text());
        long written = Files.getLastModifiedTime(left).toMillis();
        try (FolderLock lock = take(Duration.ofMillis(300)).orElseThrow()) {
            lock.requireHeld();
            assertThat(left).doesNotExist();
            assertThat(System.currentTimeMillis()).isGreaterThan(written + 300);
        }
    }

    @Test
    void anOldLockIsNotWaitedForEvenIfItIsTorn() throws IOException {
        Path left = leave("format=1\nmach");
        Files.setLastModifiedTime(left, FileTime.from(Instant.now().minus(HOUR.multipliedBy(2))));
        take(HOUR).orElseThrow().close();
        assertThat(left).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLockOfAProcessThatHasEndedHereIsNotWaitedFor() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Path left = leave(new LockHolder(LockHolder.thisProcess().processTable(), ended.pid()).text());
        take(HOUR).orElseThrow().close();
        assertThat(left).doesNotExist();
    }

    @Test
    void aHolderThatWasTakenOverFindsOut() throws IOException {
        try (FolderLock asleep = take(HOUR).orElseThrow();
                FolderLock next = take(Duration.ofMillis(100)).orElseThrow()) {
            next.requireHeld();
            assertThatThrownBy(asleep::requireHeld).isInstanceOf(FolderLock.Lost.class);
        }
    }

    @Test
    void progressStandsAsLongAsTheLock() throws IOException {
        Path file = folder.resolve("work/progress.json");
        try (FolderLock lock = take(HOUR).orElseThrow()) {
            lock.post(new RunProgress("app-1", Instant.parse("2027-01-04T07:10:00.5Z"), 21_000_000.5, 12, 4, 2.0 / 3));
            JsonNode progress = new ObjectMapper().readTree(file.toFile());
            assertThat(folder.resolve("work/lock-" + progress.get("id").asText() + ".txt"))
                    .exists();
            assertThat(file)
                    .content()
                    .contains("\"2027-01-04T07:10:00Z\"", "\"best_cost\" : 21000000.5", "\"kept\" : 0.667");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void noNameIsWrittenTwiceInASecondEvenUnderTheShortestExpiry() throws Exception {
        leave(new LockHolder("elsewhere", 1).text());
        Location local = Location.of(folder.resolve("work").toString(), new Configuration(false));
        Map<String, Long> lastWritten = new ConcurrentHashMap<>();
        CompletableFuture<Long> firstGap = new CompletableFuture<>();
        FileSystem timed = new FilterFileSystem(local.store()) {
            @Override
            public FSDataOutputStream create(org.apache.hadoop.fs.Path file, boolean overwrite) throws IOException {
                long now = System.nanoTime();
                Optional.ofNullable(lastWritten.put(file.getName(), now))
                        .ifPresent(last -> firstGap.complete(now - last));
                return fs.create(file, overwrite);
            }
        };
        try (FolderLock lock = FolderLock.take(new Location(timed, local.path()), Duration.ofSeconds(2))
                .orElseThrow()) {
            assertThat(Duration.ofNanos(firstGap.get())).isGreaterThan(Duration.ofSeconds(1));
            lock.requireHeld();
        }
    }

    private Path leave(String text) throws IOException {
        return Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("lock-left.txt"), text);
    }

    private Optional<FolderLock> take(Duration expiry) throws IOException {
        return FolderLock.take(Location.of(folder.resolve("work").toString(), new Configuration(false)), expiry);
    }
}
