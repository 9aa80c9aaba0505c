package org.carerota.io.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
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

    private Path leave(String text) throws IOException {
        return Files.writeString(Files.createDirectory(folder.resolve("work")).resolve("lock-left.txt"), text);
    }

    private Optional<FolderLock> take(Duration expiry) throws IOException {
        return FolderLock.take(Location.of(folder.resolve("work").toString(), new Configuration(false)), expiry);
    }
}
