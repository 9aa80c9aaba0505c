package org.carerota.io.store;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.apiguardian.api.API;

/**
 * The branches that a command has finished while others are not, so that its next attempt leaves them alone, even
 * though it may overwrite.
 */
@API(status = INTERNAL)
public final class FinishedBranches {
    private final Journal journal;
    private final String heading;
    private final Set<String> finished = new TreeSet<>();

    /** @param command its words, of which only a digest is stored */
    public FinishedBranches(Location out, List<String> command) throws IOException {
        journal = new Journal(out.resolve(Publication.WORKSPACE), "branches");
        heading = "format=1\ncommand=" + digest(String.join("\0", command)) + "\n";
        journal.read()
                .filter(text -> text.startsWith(heading))
                .ifPresent(text -> text.substring(heading.length()).lines().forEach(finished::add));
    }

    public synchronized boolean contains(String branch) {
        return finished.contains(digest(branch));
    }

    public synchronized void add(String branch) throws IOException {
        finished.add(digest(branch));
        journal.write(heading + String.join("\n", finished) + "\n");
    }

    /** The command is over, and the same words begin another. */
    public synchronized void clear() throws IOException {
        journal.clear();
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
