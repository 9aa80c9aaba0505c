package org.carerota.io.read;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.carerota.io.store.Gzip;
import org.carerota.io.store.Location;
import org.carerota.io.table.Text;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;

/** Looks up some postcodes in a country's directory, plain, gzipped or zipped, and keeps nothing else of it. */
final class PostcodeDirectory {
    /** A smaller file that is nobody's directory is read as any other table is. */
    private static final long LARGE = 5_000_000;
    /** Since nothing is kept, a directory may be so many times as large as a table. */
    private static final int SIZE_FACTOR = 10;

    private final Location file;
    private final Set<String> wanted;
    private final long mostBytes;
    private final int mostRows;
    private final Map<String, Map<String, Set<Place>>> byCountry = new TreeMap<>();
    private long bytes;
    private long rows;

    PostcodeDirectory(Location file, Set<String> wanted, Settings settings) {
        this.file = file;
        this.wanted = wanted;
        this.mostBytes = (long) (settings.number("input.max_megabytes") * 1e6 * SIZE_FACTOR);
        this.mostRows = settings.whole("input.max_rows");
    }

    /** The points of those that it lists; empty if the file is an ordinary table instead. */
    Optional<Map<String, Place>> read() throws IOException {
        if (file.isFolder()) {
            return Optional.empty();
        }
        if (Text.key(file.name()).endsWith(".zip")) {
            readZip();
            return Optional.of(points());
        }
        boolean isLarge = file.store().getFileStatus(file.path()).getLen() > LARGE;
        try (InputStream raw = file.open();
                InputStream text = Gzip.unpacked(raw)) {
            return scan(text, isLarge) ? Optional.of(points()) : Optional.empty();
        }
    }

    /** A zip is read by its index, which needs a file on this machine. */
    private void readZip() throws IOException {
        if (file.store().getUri().getScheme().equals("file")) {
            readZip(Path.of(file.store().makeQualified(file.path()).toUri()));
            return;
        }
        Path copy = Files.createTempFile("carerota-postcodes", ".zip");
        try (InputStream remote = file.open()) {
            Files.copy(remote, copy, StandardCopyOption.REPLACE_EXISTING);
            readZip(copy);
        } finally {
            Files.delete(copy);
        }
    }

    private void readZip(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> texts = zip.stream()
                    .filter(entry -> Text.key(entry.getName()).matches(".*\\.(csv|tsv|txt)"))
                    .sorted(Comparator.comparing(PostcodeDirectory::isPart))
                    .toList();
            boolean hasWhole = false;
            boolean hasAny = false;
            for (ZipEntry entry : texts) {
                if (!hasWhole || !isPart(entry)) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        boolean isRead = scan(text, true);
                        hasAny |= isRead;
                        hasWhole |= isRead && !isPart(entry);
                    }
                }
            }
            if (!hasAny) {
                throw new BadInput(
                        file.name()
                                + ": none of its files lists postcodes with a latitude and a longitude. Give the ONS Postcode Directory, a postal file of GeoNames, or a table with postcode, lat and lon.");
            }
        }
    }

    /** The ONS repeats its whole directory as a file for each area. */
    private static boolean isPart(ZipEntry entry) {
        return entry.getName().contains("multi_csv/");
    }

    /** @return whether the text is a directory */
    private boolean scan(InputStream unpacked, boolean takesAnyHeadings) throws IOException {
        BoundedInputStream counted = BoundedInputStream.builder()
                .setInputStream(unpacked)
                .setMaxCount(mostBytes - bytes + 1)
                .get();
        // Postcodes and coordinates are ASCII, whichever code page the names of places are in.
        BufferedReader text = new BufferedReader(new InputStreamReader(
                BOMInputStream.builder().setInputStream(counted).get(), StandardCharsets.UTF_8));
        String line = Objects.requireNonNullElse(text.readLine(), "");
        Optional<PostcodeFormat> format =
                PostcodeFormat.of(line).filter(found -> found.isPublished() || takesAnyHeadings);
        if (format.isPresent()) {
            CsvParser parser = format.get().parser();
            for (; line != null; line = text.readLine()) {
                take(format.get(), parser, line);
            }
            bytes += counted.getCount();
            checkLimits();
        }
        return format.isPresent();
    }

    private void take(PostcodeFormat format, CsvParser parser, String line) {
        rows += line.isEmpty() ? 0 : 1;
        checkLimits();
        String postcode = format.keyIn(cells(parser, format.partWithPostcode(line)));
        if (wanted.contains(postcode)) {
            List<String> cells = cells(parser, line);
            byCountry
                    .computeIfAbsent(format.countryIn(cells), country -> new HashMap<>())
                    .computeIfAbsent(postcode, key -> new LinkedHashSet<>())
                    .add(format.pointIn(cells));
        }
    }

    private List<String> cells(CsvParser parser, String line) {
        try {
            String[] cells = parser.parseLine(line);
            return cells == null ? List.of() : Arrays.asList(cells);
        } catch (TextParsingException endless) {
            throw new BadInput(file.name() + ": a line is too long for a list of postcodes. Is the file damaged?");
        }
    }

    private void checkLimits() {
        if (bytes > mostBytes || rows > mostRows) {
            throw new BadInput(
                    file.name()
                            + ": it is past the limits. Give one country's file, or raise input.max_rows and input.max_megabytes.");
        }
    }

    /** Of several countries, the one that has most of the postcodes. */
    private Map<String, Place> points() {
        int most = byCountry.values().stream().mapToInt(Map::size).max().orElse(0);
        byCountry.values().removeIf(found -> found.size() < most);
        if (byCountry.size() > 1) {
            throw new BadInput("%s: the postcodes fit several countries: %s. Give the file of yours alone."
                    .formatted(file.name(), String.join(", ", byCountry.keySet())));
        }
        Map<String, Place> points = new HashMap<>();
        byCountry.values().forEach(found -> found.forEach((postcode, places) -> points.put(postcode, middle(places))));
        return points;
    }

    /** GeoNames has a line for each village that shares a postcode. */
    private static Place middle(Set<Place> places) {
        List<Place> known = places.stream().filter(Place::isOnMap).toList();
        return new Place(
                "",
                known.stream().mapToDouble(Place::lat).average().orElse(Double.NaN),
                known.stream().mapToDouble(Place::lon).average().orElse(Double.NaN));
    }
}
