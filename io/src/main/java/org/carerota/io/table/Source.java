package org.carerota.io.table;

import java.util.List;
import java.util.Optional;
import org.carerota.io.store.Location;
import org.carerota.model.settings.BadInput;

/** Where tables are found by name: a folder of files, or a workbook of sheets. */
public interface Source {
    /** Empty if there is no such table. */
    Optional<Table> find(Layout layout);

    /** The names of all that it holds, as they are compared. */
    List<String> names();

    static Source of(Location input, TableFiles files) {
        return TableFiles.guarded(input.toString(), () -> {
            if (input.isFolder()) {
                return Folder.of(input, files);
            }
            if (input.exists() && TableFiles.isWorkbook(input)) {
                return Workbook.open(input, input.name(), files);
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
                .filter(name -> Header.isOneSlipFrom(name, layout.table()) || name.startsWith(layout.table()))
                .findFirst();
    }
}
