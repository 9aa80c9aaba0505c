package org.carerota.io.generate;

import java.util.ArrayList;
import java.util.List;
import org.carerota.model.travel.Place;

/**
 * Where clients and caregivers live: square districts on a grid, so that a larger town is no more crowded than a small
 * one. A client's place has the client's own index.
 */
final class Town {
    private static final double CENTRE_LAT = 52.95;
    private static final double CENTRE_LON = -1.15;
    private static final double KM_PER_DEGREE_LAT = 111.2;
    private static final double KM_PER_DEGREE_LON = 67.0;
    private static final double DISTRICT_KM = 3.5;
    private static final double NEIGHBOURHOOD_KM = 1;
    private static final int HOMES_NEAR_A_CLIENT = 4;

    private final Chance chance;
    private final int clients;
    private final int districts;
    private final List<Place> places = new ArrayList<>();

    Town(Chance chance, int clients, int clientsPerDistrict) {
        this.chance = chance;
        this.clients = clients;
        districts = Math.max(2, (clients + clientsPerDistrict - 1) / clientsPerDistrict);
        int columns = (int) Math.ceil(Math.sqrt(districts));
        int rows = (districts + columns - 1) / columns;
        Place centre = new Place("", CENTRE_LAT, CENTRE_LON);
        for (int client = 0; client < clients; client++) {
            int row = client % districts / columns;
            int column = client % districts % columns;
            places.add(moved(
                    centre,
                    DISTRICT_KM * (row - (rows - 1 + chance.offset()) / 2),
                    DISTRICT_KM * (column - (columns - 1 + chance.offset()) / 2)));
        }
        for (int home = 0; home < clients * HOMES_NEAR_A_CLIENT; home++) {
            Place neighbour = places.get(home % clients);
            places.add(moved(neighbour, NEIGHBOURHOOD_KM * chance.offset(), NEIGHBOURHOOD_KM * chance.offset()));
        }
        places.add(centre);
    }

    int clients() {
        return clients;
    }

    List<Place> places() {
        return places;
    }

    int centre() {
        return places.size() - 1;
    }

    int homeNear(int client) {
        return client + clients * chance.between(1, HOMES_NEAR_A_CLIENT);
    }

    String areaOf(int client) {
        return "A" + (client % districts + 1);
    }

    /** Rounded as the tables will be, so that travel is the same once they are read. */
    private static Place moved(Place from, double northKm, double eastKm) {
        return new Place(
                "",
                Math.round(1e4 * (from.lat() + northKm / KM_PER_DEGREE_LAT)) / 1e4,
                Math.round(1e4 * (from.lon() + eastKm / KM_PER_DEGREE_LON)) / 1e4);
    }
}
