package org.carerota.job.board;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.carerota.model.settings.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * What the planner has done, a line of JSON each, on the disk before the browser hears that it is done. A last line
 * that a crash has torn was never confirmed, and is dropped. One board at a time holds the file.
 */
final class EditJournal implements AutoCloseable {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    enum Action {
        STEP,
        UNDO,
        REDO,
        SAVE
    }

    /** The first line: fingerprints of what is being edited. */
    record Opening(int format, String input, String rota) {}

    record Entry(Action action, @Nullable BoardStep step) {}

    private final Path path;
    private final FileChannel file;
    private final List<String> lines;

    private EditJournal(Path path, FileChannel file) throws IOException {
        this.path = path;
        this.file = file;
        byte[] bytes = Channels.newInputStream(file).readAllBytes();
        int whole = ArrayUtils.lastIndexOf(bytes, (byte) '\n') + 1;
        lines = new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().toList();
        file.truncate(whole);
    }

    /** Empty if another board holds it. */
    static Optional<EditJournal> open(Path path) throws IOException {
        Files.createDirectories(path.getParent());
        FileChannel file =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            if (file.tryLock() != null) {
                return Optional.of(new EditJournal(path, file));
            }
        } catch (OverlappingFileLockException heldHere) {
            // By a board of this same process.
        }
        file.close();
        return Optional.empty();
    }

    /** As the file was when it was opened. */
    Optional<Opening> opening() {
        if (!lines.isEmpty() && parse(0, JsonNode.class).path("format").asInt() > FORMAT) {
            throw new BadInput(path + " is from a later release of carerota. Use that one, or give another --out.");
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of(parse(0, Opening.class));
    }

    /** Likewise. */
    List<Entry> entries() {
        return IntStream.range(1, lines.size())
                .mapToObj(line -> parse(line, Entry.class))
                .toList();
    }

    void startAfresh(String input, String rota) throws IOException {
        file.truncate(0);
        append(new Opening(FORMAT, input, rota));
    }

    void add(Entry entry) throws IOException {
        append(entry);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void append(Object line) throws IOException {
        long size = file.size();
        try {
            Channels.newOutputStream(file)
                    .write((JSON.writeValueAsString(line) + "\n").getBytes(StandardCharsets.UTF_8));
            file.force(true);
        } catch (IOException full) {
            file.truncate(size);
            throw full;
        }
    }

    private <T> T parse(int line, Class<T> type) {
        try {
            return JSON.readValue(lines.get(line), type);
        } catch (JsonProcessingException damaged) {
            throw new BadInput("%s, line %d: it is damaged. Delete it and the lines after it to keep the earlier edits."
                    .formatted(path, line + 1));
        }
    }
}
