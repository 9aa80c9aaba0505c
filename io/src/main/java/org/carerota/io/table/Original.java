package org.carerota.io.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** A user's file as it was read, which can be written again with some cells changed and all else as it is. */
@API(status = INTERNAL)
public interface Original {
    /** Its row as a spreadsheet numbers it, and its column from 0. */
    record Cell(int row, int column) {}

    /** A new text, and the minutes that a time or a date has moved, for a workbook that holds it as a number. */
    record Rewrite(String text, int laterBy) {}

    String fileName();

    /** Empty for a workbook. */
    default Optional<TextFile> text() {
        return Optional.empty();
    }

    /** Whether its encoding has all the letters of a cell. */
    default boolean canHold(String cell) {
        return text().map(file -> file.charset().newEncoder().canEncode(cell)).orElse(true);
    }

    /** With no changes, the very bytes that were read. */
    byte[] with(Map<Cell, Rewrite> changes) throws IOException;
}
