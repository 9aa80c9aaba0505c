package org.carerota.io.benchmark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.carerota.model.travel.Place;
import org.carerota.model.travel.TravelTable;

/** The places of an instance, which are the rows of its table of distances. */
final class Geography {
    private final TravelTable travel;
    private final Place[] places;
    private final Map<String, Integer> bases = new LinkedHashMap<>();
    private final Map<String, Integer> patients = new HashMap<>();

    Geography(Field instance) {
        travel = distances(instance.get("distances"));
        places = new Place[travel.places()];
        Arrays.setAll(places, row -> Place.named("row " + row));
        Field offices = instance.get("terminal_points", "central_offices");
        offices.expect(!offices.byId().isEmpty(), "a list of the places where caregivers start");
        offices.forEachItem(office -> locate(office, bases));
        instance.get("patients").items().forEach(patient -> locate(patient, patients));
    }

    TravelTable travel() {
        return travel;
    }

    /** Some instances lie on a plane, and on no map. */
    List<Place> places() {
        boolean onEarth =
                Arrays.stream(places).noneMatch(place -> Math.abs(place.lat()) > 90 || Math.abs(place.lon()) > 180);
        return Arrays.stream(places)
                .map(place -> onEarth ? place : Place.named(place.name()))
                .toList();
    }

    int firstBase() {
        return bases.values().iterator().next();
    }

    int base(Field id, int otherwise) {
        return id.isGiven() ? id.among(bases, "terminal point") : otherwise;
    }

    int of(Field patient) {
        return patient.get("id").among(patients, "patient");
    }

    /** Without an index of their own, the bases come first in the table, and then the patients. */
    private void locate(Field site, Map<String, Integer> rows) {
        Field index = site.get("distance_matrix_index");
        index.expect(!index.isGiven() || index.json().canConvertToExactIntegral(), "a whole number");
        int row = index.isGiven() ? (int) index.number(0, places.length - 1) : bases.size() + patients.size();
        if (row >= places.length) {
            throw site.mistake("distances has only %d rows. It needs one for each office and each patient."
                    .formatted(places.length));
        }
        String id = site.get("id").text();
        var location = site.get("location").json();
        rows.put(id, row);
        places[row] = new Place(
                id, location.path(1).asDouble(Double.NaN), location.path(0).asDouble(Double.NaN));
    }

    private static TravelTable distances(Field table) {
        List<Field> rows = table.items();
        String wanted = "a list of %d numbers, one for each row".formatted(rows.size());
        table.forEachItem(row -> row.expect(row.json().size() == rows.size(), wanted));
        int[] ticks = rows.stream()
                .flatMap(row -> row.items().stream())
                .mapToInt(Field::ticks)
                .toArray();
        return TravelTable.forAllModes(rows.size(), ticks);
    }
}
