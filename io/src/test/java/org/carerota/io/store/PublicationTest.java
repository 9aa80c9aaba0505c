package org.carerota.io.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.carerota.io.write.SmallWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicationTest {
    private static final int PLENTY = 1000;
    private static final Map<String, String> OLD = Map.of("rota.csv", "old rota", "plans/1/rota.csv", "old plan");
    private static final Map<String, String> NEW = Map.of("rota.csv", "new rota", "changes.csv", "new changes");
    private static final Map<String, String> LAST = Map.of("rota.csv", "last rota");
    private static final Map<String, String> USERS = Map.of("notes.txt", "mine", "plans/mine/rota.csv", "mine too");

    @TempDir
    Path temp;

    @Test
    void aFirstResultIsWholeOrUnmarkedWhereverTheStoreFails() throws IOException {
        boolean done = false;
        int changes = 0;
        while (!done) {
            Path out = withUsersFiles("out" + changes);
            done = publish(NEW, out, changes++);
            assertThat(finishedIn(out)).isIn(Optional.empty(), Optional.of(NEW));
            assertRecovers(out);
        }
        assertThat(changes).isGreaterThan(10);
    }

    @Test
    void theOldResultOrTheNewIsWholeWhereverTheStoreFails() throws IOException {
        Set<String> seen = new HashSet<>();
        boolean done = false;
        for (int changes = 0; !done; changes++) {
            Path out = withUsersFiles("out" + changes);
            publish(OLD, out, PLENTY);
            done = publish(NEW, out, changes);
            assertThat(wholeIn(out)).isIn(OLD, NEW);
            seen.add(finishedIn(out).map(files -> files.get("rota.csv")).orElse("staged"));
            assertRecovers(out);
        }
        assertThat(seen).containsExactlyInAnyOrder("old rota", "staged", "new rota");
    }

    @Test
    void someResultIsWholeWhenTheRetryFailsToo() throws IOException {
        boolean done = false;
        for (int changes = 0; !done; changes++) {
            Path out = withUsersFiles("out" + changes);
            publish(OLD, out, PLENTY);
            done = publish(NEW, out, changes);
            for (int retried = 0; !publish(LAST, out, retried); retried++) {
                assertThat(wholeIn(out)).isIn(OLD, NEW, LAST);
            }
            assertThat(finishedIn(out)).contains(LAST);
        }
    }

    @Test
    void aListThatPointsOutOfTheFolderIsNotFollowed() throws IOException {
        Path outside = Files.writeString(temp.resolve("outside.txt"), "mine");
        Path out = withUsersFiles("out");
        new Journal(SmallWeek.at(out.resolve("_carerota")), "files")
                .write("format=1\n../outside.txt\n" + outside + "\n");
        assertRecovers(out);
        assertThat(outside).hasContent("mine");
    }

    private static void assertRecovers(Path out) throws IOException {
        assertThat(publish(LAST, out, PLENTY)).isTrue();
        assertThat(finishedIn(out)).contains(LAST);
        assertThat(filesIn(out)).containsAllEntriesOf(USERS);
        assertThat(out.resolve("plans/1")).doesNotExist();
        assertThat(out.resolve(Publication.STAGE)).doesNotExist();
    }

    private static boolean publish(Map<String, String> files, Path out, int changes) throws IOException {
        Map<String, byte[]> bytes = new TreeMap<>();
        files.forEach((name, text) -> bytes.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return FailingStore.completes(out, changes, folder -> new Publication(folder).replaceWith(bytes));
    }

    private Path withUsersFiles(String name) throws IOException {
        Path out = temp.resolve(name);
        for (Map.Entry<String, String> file : USERS.entrySet()) {
            Files.createDirectories(out.resolve(file.getKey()).getParent());
            Files.writeString(out.resolve(file.getKey()), file.getValue());
        }
        return out;
    }

    private static Map<String, String> wholeIn(Path out) throws IOException {
        return finishedIn(finishedIn(out).isPresent() ? out : out.resolve(Publication.STAGE))
                .orElseThrow();
    }

    /** All but the user's own files, if they are marked as finished. */
    private static Optional<Map<String, String>> finishedIn(Path folder) throws IOException {
        Map<String, String> files = filesIn(folder);
        files.keySet().removeIf(name -> name.startsWith("_") || USERS.containsKey(name));
        return Optional.of(files).filter(all -> Files.exists(folder.resolve("_SUCCESS")));
    }

    private static Map<String, String> filesIn(Path folder) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return files;
    }
}
