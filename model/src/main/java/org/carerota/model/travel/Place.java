package org.carerota.model.travel;

/** Where a visit is, or a day starts. The coordinates are NaN for a place known only to a travel table. */
public record Place(String name, double lat, double lon) {
    /** The index of the home of a caregiver who has none, and so no commute. */
    public static final int NOWHERE = -1;

    public static Place named(String name) {
        return new Place(name, Double.NaN, Double.NaN);
    }

    public boolean isOnMap() {
        return !Double.isNaN(lat) && !Double.isNaN(lon);
    }
}
