package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.carerota.io.table.Row;
import org.carerota.io.table.TableFiles;
import org.carerota.io.table.Text;
import org.carerota.model.travel.Place;

/** The different places of visits and homes: by name where there is a travel table, else by coordinates. */
final class Places {
    private static final Comparator<Place> BY_COORDINATES =
            Comparator.comparingDouble(Place::lat).thenComparingDouble(Place::lon);

    private final Postcodes postcodes;
    private final Optional<Ids> named;
    /** Where the table travel is left out, places are named as a new one would name them. */
    private final Optional<PlaceNames> newNames;

    private final Map<Row, Place> byRow = new LinkedHashMap<>();
    private final Map<Place, Integer> indices;
    private final List<Place> all;

    /**
     * @param staff the rows of the caregivers who work
     * @param named the places of the travel table, if there is one
     */
    Places(List<Booking> bookings, List<Row> staff, Tables tables, Optional<Ids> named, TableFiles files) {
        List<Row> visits = bookings.stream().map(Booking::placeRow).distinct().toList();
        List<Row> homes =
                Stream.concat(staff.stream(), tables.hires().rows().stream()).toList();
        this.postcodes =
                new Postcodes(Stream.concat(visits.stream(), homes.stream()).toList(), tables.postcodes(), files);
        this.named = named;
        this.newNames = files.settings().flag("input.use_travel") ? Optional.empty() : Optional.of(new PlaceNames());
        this.indices = new TreeMap<>(
                named.isPresent() || newNames.isPresent() ? Comparator.comparing(Place::name) : BY_COORDINATES);
        visits.stream().sorted(Comparator.comparingInt(Row::number)).forEach(row -> add(row, "client", true));
        homes.forEach(row -> add(row, "caregiver", false));
        newNames.ifPresent(names -> byRow.putAll(names.named()));
        Coordinates.warnOfStrays(byRow);
        // Where rows disagree on a place's name or coordinates, the least stands for all, in any order of rows.
        this.all = new ArrayList<>();
        for (Place place : byRow.values().stream()
                .sorted(BY_COORDINATES.thenComparing(Place::name))
                .toList()) {
            if (indices.putIfAbsent(place, all.size()) == null) {
                all.add(place);
            }
        }
    }

    List<Place> all() {
        return all;
    }

    int of(Row row) {
        Place place = byRow.get(row);
        return place == null ? Place.NOWHERE : indices.getOrDefault(place, Place.NOWHERE);
    }

    private void add(Row row, String idColumn, boolean needed) {
        Place point =
                Postcodes.isNeededBy(row) ? postcodes.pointOf(row, needed, named.isEmpty()) : Coordinates.read(row);
        boolean saysWhere = row.has("lat") || row.has("lon") || row.has("postcode");
        if (newNames.isPresent()) {
            newNames.get().add(row, idColumn, point, needed);
        } else if (named.isPresent()) {
            addNamed(row, idColumn, point, needed, named.get());
        } else if (point.isOnMap()) {
            byRow.put(row, point);
        } else if (!saysWhere && row.has("place")) {
            row.mistake("place", "there is no table travel to look it up in. Add that table, or give lat and lon.");
        } else if (!saysWhere && needed) {
            row.mistake(
                    "lat",
                    "the visit has no place. Give lat and lon, a postcode, or a place of the table travel, here or in its client's row of the table clients.");
        }
    }

    private void addNamed(Row row, String idColumn, Place point, boolean needed, Ids known) {
        Optional<Integer> found = PlaceNames.find(known, row, idColumn, point);
        String unlisted = Text.quote(row.text(idColumn)) + " is not in the table travel";
        String fix = " Run carerota travel again, or give a place of that table.";
        if (found.isPresent()) {
            byRow.put(row, new Place(known.names().get(found.get()), point.lat(), point.lon()));
        } else if (row.has("place")) {
            known.resolve(row, "place", row.text("place"));
        } else if (needed && !known.names().isEmpty()) {
            row.mistake(
                    "place",
                    point.isOnMap()
                            ? unlisted + "." + fix
                            : "the cell is empty. With a table travel, each visit names one of its places.");
        } else if (point.isOnMap()) {
            row.warn("place", unlisted + ", so no commute is counted." + fix);
        }
    }
}
