package org.carerota.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;

/**
 * Lets one run at a time use a folder. The holder writes its file again and again, and a file that has not been
 * written for a while has expired. All times are the store's, so the clocks of the machines need not agree.
 */
@API(status = INTERNAL)
public final class FolderLock implements AutoCloseable {
    private static final String PREFIX = "lock-";
    private static final int RENEWALS_PER_EXPIRY = 10;
    /** Google's store takes one write a second to a name. */
    private static final long LEAST_RENEWAL_MILLIS = 1100;

    private final Location workspace;
    private String id;
    private final long expiryMillis;
    private final long renewalMillis;
    private final Thread renewer = new Thread(this::keepRenewing, "carerota-lock");
    private volatile boolean closed;
    private long waitedMillis;

    /** Another run has found this one's lock expired, and has taken the folder. */
    public static final class Lost extends IOException {
        private static final long serialVersionUID = 1;

        Lost(Location file) {
            super(file + " is gone: another run has taken the folder over, or it was deleted.");
        }
    }

    private FolderLock(Location workspace, Duration expiry) {
        this.workspace = workspace;
        id = UUID.randomUUID().toString();
        expiryMillis = expiry.toMillis();
        renewalMillis = Math.max(LEAST_RENEWAL_MILLIS, expiryMillis / RENEWALS_PER_EXPIRY);
    }

    /**
     * Takes the lock, after waiting for that of a dead run to expire.
     *
     * @return empty if a living run holds it
     */
    public static Optional<FolderLock> take(Location workspace, Duration expiry) throws IOException {
        FolderLock lock = new FolderLock(workspace, expiry);
        while (lock.outlastRivals()) {
            lock.write();
            if (lock.rivals().isEmpty()) {
                lock.renewer.setDaemon(true);
                lock.renewer.start();
                return Optional.of(lock);
            }
            // Two have come at once. Both step back, for different times, and return under new names.
            delete(lock.file());
            lock.id = UUID.randomUUID().toString();
            pause(ThreadLocalRandom.current().nextLong(lock.renewalMillis));
        }
        return Optional.empty();
    }

    /** For the lock of a dead run to expire. */
    public Duration waited() {
        return Duration.ofMillis(waitedMillis);
    }

    /** To be called before anything is written to the folder. */
    public synchronized void requireHeld() throws IOException {
        if (!file().exists()) {
            throw new Lost(file());
        }
    }

    /** Leaves word of how the run stands, until the lock is closed. */
    public void post(RunProgress progress) throws IOException {
        requireHeld();
        workspace.resolve(RunProgress.FILE).writeAtOnce(progress.json(id));
    }

    @Override
    public synchronized void close() {
        closed = true;
        renewer.interrupt();
        try {
            if (file().exists()) {
                delete(workspace.resolve(RunProgress.FILE));
                delete(file());
            }
            if (workspace.list().isEmpty()) {
                delete(workspace);
            }
        } catch (IOException willExpire) {
            // The run's own outcome matters more than a lock that lapses by itself.
        }
    }

    /** False as soon as a rival is seen to renew its lock. */
    private boolean outlastRivals() throws IOException {
        Map<String, Long> firstSeen = new HashMap<>();
        for (List<Location> rivals = rivals(); !rivals.isEmpty(); rivals = rivals()) {
            long now = storeTime();
            for (Location rival : rivals) {
                try {
                    long written = writtenAt(rival);
                    if (written - firstSeen.computeIfAbsent(rival.name(), name -> written) > renewalMillis / 2) {
                        return false;
                    }
                    // A copied file may come from the future.
                    if (Math.abs(now - written) > expiryMillis
                            || holderOf(rival).hasEnded()) {
                        delete(rival);
                    }
                } catch (FileNotFoundException released) {
                    firstSeen.remove(rival.name());
                }
            }
            if (!rivals().isEmpty()) {
                pause(renewalMillis / 4);
                waitedMillis += renewalMillis / 4;
            }
        }
        return true;
    }

    private void keepRenewing() {
        while (!closed) {
            try {
                pause(renewalMillis);
                renew();
            } catch (IOException tryAgain) {
                // If the store stays away, the lock expires, and requireHeld tells whether somebody has taken it.
            }
        }
    }

    private synchronized void renew() throws IOException {
        if (!closed && file().exists()) {
            write();
        }
    }

    private Location file() {
        return workspace.resolve(PREFIX + id + ".txt");
    }

    private void write() throws IOException {
        file().write(LockHolder.thisProcess().text().getBytes(UTF_8));
    }

    private List<Location> rivals() throws IOException {
        return !workspace.isFolder()
                ? List.of()
                : workspace.list().stream()
                        .filter(other ->
                                other.name().startsWith(PREFIX) && !other.name().equals(file().name()))
                        .toList();
    }

    private long storeTime() throws IOException {
        Location probe = workspace.resolve("time-" + UUID.randomUUID());
        probe.write(new byte[0]);
        long now = writtenAt(probe);
        delete(probe);
        return now;
    }

    private static LockHolder holderOf(Location lock) throws IOException {
        try (InputStream in = lock.open()) {
            return LockHolder.parse(new String(in.readAllBytes(), UTF_8));
        } catch (FileNotFoundException released) {
            throw released;
        } catch (IOException beingWritten) {
            return LockHolder.parse("");
        }
    }

    private static long writtenAt(Location file) throws IOException {
        return file.store().getFileStatus(file.path()).getModificationTime();
    }

    private static void delete(Location file) throws IOException {
        if (!file.store().delete(file.path(), false) && file.exists()) {
            throw new IOException("Cannot delete " + file);
        }
    }

    private static void pause(long millis) throws InterruptedIOException {
        try {
            TimeUnit.MILLISECONDS.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for the lock of the result folder");
        }
    }
}
