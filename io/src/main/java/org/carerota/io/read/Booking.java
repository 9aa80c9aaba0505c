package org.carerota.io.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.carerota.io.table.Row;

/**
 * What is asked for in one row of the visits, or in several that differ only in the carer. The client's row says what
 * the visit's own leaves empty.
 *
 * @param isPartOfStay it is one day of a longer stay, and so cannot move
 */
record Booking(List<Row> rows, Optional<Row> client, boolean isPartOfStay) {
    /** Empty if its rows have none. Halves with ids of their own make one such as 9001+9002. */
    String id() {
        return rows.size() == 1
                ? row().text("visit")
                : String.join(
                        "+",
                        Ids.sorted("", rows.stream().map(row -> row.text("visit")))
                                .names());
    }

    Row row() {
        return rows.get(0);
    }

    /** Columns that belong together come from one row, so that a visit's own start is not mixed with a usual window. */
    Row saying(String... columns) {
        return client.isPresent() && !hasAny(row(), columns) && hasAny(client.get(), columns) ? client.get() : row();
    }

    private static boolean hasAny(Row row, String... columns) {
        for (String column : columns) {
            if (row.has(column)) {
                return true;
            }
        }
        return false;
    }

    Row placeRow() {
        // A client's own coordinates are more exact than the postcode that a visit repeats.
        boolean repeatsPostcode = Postcodes.isNeededBy(row())
                && !row().has("place")
                && client.filter(own ->
                                Postcodes.key(own.text("postcode")).equals(Postcodes.key(row().text("postcode"))))
                        .isPresent();
        return repeatsPostcode ? client.orElseThrow() : saying("lat", "lon", "place", "postcode");
    }

    String text(String column) {
        return saying(column).text(column);
    }

    boolean has(String column) {
        return saying(column).has(column);
    }

    <T> Optional<T> read(String column, Function<String, T> parser) {
        return saying(column).read(column, parser);
    }

    /** The rows that fill in a column of carers. */
    List<Row> naming(String column) {
        if (rows.size() == 1) {
            return has(column) ? List.of(saying(column)) : List.of();
        }
        List<Row> own = rows.stream().filter(row -> row.has(column)).toList();
        return own.isEmpty() ? client.filter(row -> row.has(column)).stream().toList() : own;
    }
}
