package org.carerota.io.read;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.carerota.io.table.Layout;

/**
 * A caregiver's leave or a client's absence that was entered on the board, as the cells of its row.
 *
 * @param from the time on the first day; empty for all of it
 * @param to the time on the last day; empty for all of it
 */
@API(status = INTERNAL)
public record Away(Kind kind, String who, String firstDay, String lastDay, String from, String to) {
    /** The table that it belongs to. */
    public enum Kind {
        LEAVE("leave", "caregiver"),
        ABSENCE("absences", "client");

        private final String table;
        private final String whoColumn;

        Kind(String table, String whoColumn) {
            this.table = table;
            this.whoColumn = whoColumn;
        }

        /** Its path in a result. */
        public String file() {
            return "entered/" + table + ".csv";
        }

        public List<String> columns() {
            return List.of(whoColumn, "first_day", "last_day", "from", "to");
        }

        Layout layout() {
            return Layout.of(table, String.join(" ", columns()), whoColumn, "first_day");
        }
    }

    public List<String> cells() {
        return List.of(who, firstDay, lastDay, from, to);
    }
}
