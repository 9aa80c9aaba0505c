package org.carerota.io.table;

import java.util.List;
import java.util.Optional;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;

/** Where tables are found by name: a folder of files, or a workbook of sheets. */
public interface Source {
    /** Empty if there is no such table.  */
    Optional<Table> find(Layout layout);

    /** The names of all that it holds, as they are compared. */
    List<String> names();

    /** The file of a folder that holds a table, for one too large to be kept. It counts as read, and is not opened. */
    default Optional<Location> file(Layout layout) {
        return Optional.empty();
    }

    /** Whether the visits or the caregivers that were found go by the trade's names. */
    default boolean isExport() {
        return false;
    }

    /** A sentence that lists its files or sheets. */
    default String contents() {
        return "It holds " + String.join(", ", names()) + ".";
    }

    /** Warns of each file or sheet that was not found to be a table. Call it after the last {@link #find}. */
    default void warnOfUnread() {}

    static Source of(Location input, TableFiles files) {
        return TableFiles.guarded(input.toString(), () -> {
            if (input.isFolder()) {
                return FolderEntry.catalogue(input, files);
            }
            if (input.exists() && TableFiles.isWorkbook(input)) {
                return Workbook.open(input, input.name(), files).catalogue();
            }
            throw new BadInput(input
                    + (input.exists()
                            ? " is one file, and a plan needs at least visits and caregivers. Give their folder, or an .xlsx workbook with a sheet for each."
                            : " does not exist. Give a folder of tables, a workbook or a benchmark file."));
        });
    }

    /** What it holds under a name that is one slip from a table's. */
    default Optional<String> mistyped(Layout layout) {
        return names().stream()
                .filter(name -> Header.resembles(name, layout.table()))
                .findFirst();
    }
}
