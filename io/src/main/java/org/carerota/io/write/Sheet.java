package org.carerota.io.write;

import java.util.Arrays;
import java.util.List;

/**
 * A table of results, ready for any format.
 *
 * @param rows a {@link Number} in each column of numbers, and a string in the others
 */
record Sheet(List<Column> columns, List<List<Object>> rows) {
    enum Kind {
        TEXT,
        WHOLE,
        DECIMAL
    }

    record Column(String name, Kind kind) {}

    static List<Column> columns(Kind kind, String... names) {
        return Arrays.stream(names).map(name -> new Column(name, kind)).toList();
    }
}
