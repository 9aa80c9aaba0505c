package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.store.Location;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.TableFiles;
import org.carerota.io.table.Text;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;

/** Where postcodes are: by the table postcodes, and then by the file that input.postcodes names. */
final class Postcodes {
    static final Place NO_POINT = Place.named("");
    private static final int ZIP_DIGITS = 5;

    /** A file that may be a directory, and how to read it if it is an ordinary table. */
    record Listing(Optional<Location> file, Supplier<Table> table) {}

    private final Map<String, Place> points = new HashMap<>();
    private final List<String> sources = new ArrayList<>();
    private final Findings findings;
    private boolean isSound = true;
    private boolean hasToldOfAbsence;

    /** Nothing is opened unless one of the rows needs it. */
    Postcodes(List<Row> rows, List<Listing> listings, TableFiles files) {
        this.findings = files.findings();
        Set<String> asked = rows.stream()
                .filter(Postcodes::isNeededBy)
                .map(row -> row.text("postcode"))
                .collect(Collectors.toCollection(HashSet::new));
        for (Listing listing : listings) {
            Set<String> wanted = asked.stream().flatMap(Postcodes::spellings).collect(Collectors.toSet());
            if (!wanted.isEmpty()) {
                isSound &= findings.attempt(() -> add(listing, wanted, files.settings()))
                        .orElse(false);
                asked.removeIf(postcode -> find(postcode).filter(Place::isOnMap).isPresent());
            }
        }
    }

    static boolean isNeededBy(Row row) {
        return row.has("postcode") && !row.has("lat") && !row.has("lon");
    }

    /** Spaces, hyphens and letter case do not count. */
    static String key(String postcode) {
        return Text.key(postcode).replace(" ", "").replace("-", "").toUpperCase(Locale.ROOT);
    }

    /**
     * Off the map if the row's postcode is not known.
     *
     * @param isVisit whether the row must have a place; a caregiver can do without where there is no list at all
     * @param isForTravel whether times come from the point, or it serves only the map
     */
    Place pointOf(Row row, boolean isVisit, boolean isForTravel) {
        Optional<Place> found = find(row.text("postcode"));
        if (found.filter(Place::isOnMap).isPresent()) {
            return new Place(row.text("place"), found.get().lat(), found.get().lon());
        }
        if (isSound && sources.isEmpty() && isForTravel) {
            tellOfAbsence(row, isVisit);
        } else if (isSound && !sources.isEmpty()) {
            String message = "%s %s %s. Correct it, or give its lat and lon, here or in a table postcodes."
                    .formatted(
                            Text.quote(row.text("postcode")),
                            found.isPresent() ? "has no coordinates in" : "is not in",
                            String.join(" or ", sources));
            if (isForTravel) {
                row.mistake("postcode", message);
            } else {
                row.warn("postcode", message);
            }
        }
        return Place.named(row.text("place"));
    }

    private void tellOfAbsence(Row row, boolean isVisit) {
        String fix = "Add a table postcodes with postcode, lat and lon, or name the ONS Postcode Directory"
                + " (geoportal.statistics.gov.uk) or your country's file from download.geonames.org/export/zip"
                + " with --set input.postcodes=FILE.";
        if (hasToldOfAbsence) {
            return;
        }
        hasToldOfAbsence = true;
        if (isVisit) {
            row.mistake("postcode", "there is nothing to look postcodes up in. " + fix);
        } else {
            row.warn("postcode", "there is nothing to look postcodes up in, so no commute is counted. " + fix);
        }
    }

    private Optional<Place> find(String postcode) {
        return spellings(postcode).map(points::get).filter(Objects::nonNull).findFirst();
    }

    /** As written; without the four digits that may follow a ZIP code; with the zeros that a spreadsheet drops. */
    private static Stream<String> spellings(String postcode) {
        String key = key(postcode);
        if (key.matches("\\d{7,9}")) {
            String whole = "0".repeat(ZIP_DIGITS + 4 - key.length()) + key;
            return Stream.of(key, whole, whole.substring(0, ZIP_DIGITS)).distinct();
        }
        return key.matches("\\d{3,4}")
                ? Stream.of(key, "0".repeat(ZIP_DIGITS - key.length()) + key)
                : Stream.of(key).filter(text -> !text.isEmpty());
    }

    /** @return whether it could be read */
    private boolean add(Listing listing, Set<String> wanted, Settings settings) {
        Optional<Map<String, Place>> listed = listing.file()
                .flatMap(file ->
                        TableFiles.guarded(file.name(), () -> new PostcodeDirectory(file, wanted, settings).read()));
        if (listed.isPresent()) {
            sources.add(listing.file().orElseThrow().name());
            points.putAll(listed.get());
            return true;
        }
        Table table = listing.table().get();
        if (!table.columns().isEmpty()) {
            sources.add(table.name());
        }
        Map<String, Row> rows = new HashMap<>();
        for (Row row : table.rows()) {
            String key = key(row.text("postcode"));
            if (wanted.contains(key)) {
                Place point = Coordinates.read(row);
                Row earlier = rows.putIfAbsent(key, row);
                if (earlier != null && !point.equals(points.get(key))) {
                    row.mistake("postcode", "row %d puts it somewhere else. Keep one row.".formatted(earlier.number()));
                }
                points.put(key, point);
            }
        }
        return table.isSound();
    }
}
