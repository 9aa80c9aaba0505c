package org.carerota.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks a workbook once without keeping it, to refuse one that is too large or too deep before it is parsed. */
final class Archive {
    private static final Pattern DATES_FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

    private final String name;
    private final Limits limits;
    private final byte[] buffer = new byte[1 << 16];
    private long unpacked;
    private boolean from1904;

    private Archive(String name, Limits limits) {
        this.name = name;
        this.limits = limits;
    }

    @SuppressWarnings("deprecation") // Its replacement is newer than the library that Spark 3.5 brings.
    static Archive check(String name, byte[] zipped, Limits limits) throws IOException {
        Archive archive = new Archive(name, limits);
        try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(zipped))) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Limits.checkFiles(name, entries.size());
            // The stated sizes refuse at once; the real ones are counted too, since the stated ones may be wrong.
            limits.checkBytes(name, (long)
                    entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry entry : entries) {
                try (InputStream part = zip.getInputStream(entry)) {
                    archive.measure(
                            part,
                            entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels"));
                }
                if (entry.getName().endsWith("workbook.xml")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        String head = new String(part.readNBytes(archive.buffer.length), StandardCharsets.UTF_8);
                        archive.from1904 = DATES_FROM_1904.matcher(head).find();
                    }
                }
            }
        }
        return archive;
    }

    /** Whether dates count from 1904, as in old Mac workbooks. The parser misses the flag as Excel writes it. */
    boolean countsFrom1904() {
        return from1904;
    }

    private void measure(InputStream part, boolean isXml) throws IOException {
        int depth = 0;
        byte previous = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            unpacked += count;
            limits.checkBytes(name, unpacked);
            for (int at = 0; isXml && at < count; at++) {
                depth += deepens(previous, buffer[at]);
                previous = buffer[at];
                if (depth > Limits.NESTING) {
                    throw Limits.tooDeep(name);
                }
            }
        }
    }

    private static int deepens(byte previous, byte next) {
        if (previous == '<') {
            return next == '/' ? -1 : Character.isLetter(next) ? 1 : 0;
        }
        return previous == '/' && next == '>' ? -1 : 0;
    }
}
