package org.carerota.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Unpacks a workbook once without keeping it, to refuse one that is too large or too deep before it is parsed. It also
 * finds what the parser passes over.
 */
final class WorkbookZip {
    private static final Pattern DATES_FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

    private static final byte[] MERGE = "mergeCell ".getBytes(StandardCharsets.US_ASCII);

    private final String name;
    private final byte[] zipped;
    private final Limits limits;
    private final byte[] buffer = new byte[1 << 16];
    private final Map<String, String> partById = new HashMap<>();
    private final Map<String, List<Grid.Merge>> mergesByPart = new HashMap<>();
    private long unpacked;
    private boolean from1904;

    private WorkbookZip(String name, byte[] zipped, Limits limits) {
        this.zipped = zipped;
        this.name = name;
        this.limits = limits;
    }

    @SuppressWarnings("deprecation") // Its replacement is newer than the library that Spark 3.5 brings.
    static WorkbookZip check(String name, byte[] zipped, Limits limits) throws IOException {
        WorkbookZip archive = new WorkbookZip(name, zipped, limits);
        try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(zipped))) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            Limits.checkFiles(name, entries.size());
            // The stated sizes refuse at once; the real ones are counted too, since the stated ones may be wrong.
            limits.checkBytes(name, (long)
                    entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry entry : entries) {
                boolean hasMerges;
                try (InputStream part = zip.getInputStream(entry)) {
                    hasMerges = archive.measure(
                            part,
                            entry.getName().endsWith(".xml") || entry.getName().endsWith(".rels"));
                }
                if ((hasMerges && entry.getName().contains("worksheets/"))
                        || entry.getName().endsWith("workbook.xml.rels")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        archive.scan(fileName(entry.getName()), part);
                    }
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

    OriginalSheet original(String sheetId) {
        return new OriginalSheet(name, zipped, partById.getOrDefault(sheetId, ""));
    }

    List<Grid.Merge> merges(String sheetId) {
        return mergesByPart.getOrDefault(partById.get(sheetId), List.of());
    }

    private void scan(String partName, InputStream part) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("Relationship")) {
                    partById.put(xml.getAttributeValue(null, "Id"), fileName(xml.getAttributeValue(null, "Target")));
                } else if (element.equals("mergeCell")) {
                    CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
                    mergesByPart
                            .computeIfAbsent(partName, key -> new ArrayList<>())
                            .add(new Grid.Merge(
                                    range.getFirstRow() + 1,
                                    range.getLastRow() + 1,
                                    range.getFirstColumn(),
                                    range.getLastColumn()));
                }
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed.getMessage(), malformed);
        }
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Says whether the part mentions merged cells, so that only such sheets are parsed twice. */
    private boolean measure(InputStream part, boolean isXml) throws IOException {
        int matched = 0;
        int depth = 0;
        byte previous = 0;
        for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
            unpacked += count;
            limits.checkBytes(name, unpacked);
            for (int at = 0; isXml && at < count; at++) {
                depth += deepens(previous, buffer[at]);
                previous = buffer[at];
                if (matched < MERGE.length) {
                    matched = previous == MERGE[matched] ? matched + 1 : 0;
                }
                if (depth > Limits.NESTING) {
                    throw Limits.tooDeep(name);
                }
            }
        }
        return matched == MERGE.length;
    }

    private static int deepens(byte previous, byte next) {
        if (previous == '<') {
            return next == '/' ? -1 : Character.isLetter(next) ? 1 : 0;
        }
        return previous == '/' && next == '>' ? -1 : 0;
    }
}
