package org.carerota.io.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.ChecksumException;

/**
 * A text that is saved again and again, on a store that may not rename atomically. Each version is a new numbered
 * file that ends in its checksum, so a torn one is told from a whole one, and the one before it is still there.
 */
final class Journal {
    private static final String SUFFIX = ".txt";
    private static final int SEAL_LENGTH = seal("").length();

    private final Location folder;
    private final String prefix;
    private final Pattern naming;

    Journal(Location folder, String name) {
        this.folder = folder;
        this.prefix = name + "-";
        this.naming = Pattern.compile(Pattern.quote(prefix) + "\\d{9}" + Pattern.quote(SUFFIX));
    }

    /** The newest version that is whole. */
    Optional<String> read() throws IOException {
        for (Location version : newestFirst()) {
            Optional<String> text = unseal(version);
            if (text.isPresent()) {
                return text;
            }
        }
        return Optional.empty();
    }

    /** Adds a version, and keeps one whole version before it. */
    void write(String text) throws IOException {
        List<Location> earlier = newestFirst();
        int number = earlier.isEmpty() ? 1 : numberOf(earlier.get(0)) + 1;
        folder.resolve(String.format(Locale.ROOT, "%s%09d%s", prefix, number, SUFFIX))
                .write((text + seal(text)).getBytes(UTF_8));
        boolean hasSpare = false;
        for (Location version : earlier) {
            if (hasSpare || unseal(version).isEmpty()) {
                version.delete();
            } else {
                hasSpare = true;
            }
        }
    }

    void clear() throws IOException {
        for (Location version : newestFirst()) {
            version.delete();
        }
    }

    private List<Location> newestFirst() throws IOException {
        return !folder.isFolder()
                ? List.of()
                : folder.list().stream()
                        .filter(file -> naming.matcher(file.name()).matches())
                        .sorted(Comparator.comparingInt(this::numberOf).reversed())
                        .toList();
    }

    private int numberOf(Location version) {
        return Integer.parseInt(version.name(), prefix.length(), version.name().length() - SUFFIX.length(), 10);
    }

    private static Optional<String> unseal(Location version) throws IOException {
        try (InputStream in = version.open()) {
            String sealed = new String(in.readAllBytes(), UTF_8);
            String text = sealed.substring(0, Math.max(0, sealed.length() - SEAL_LENGTH));
            return sealed.equals(text + seal(text)) ? Optional.of(text) : Optional.empty();
        } catch (ChecksumException | EOFException torn) {
            return Optional.empty();
        }
    }

    private static String seal(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return String.format(Locale.ROOT, "crc32=%08x\n", checksum.getValue());
    }
}
