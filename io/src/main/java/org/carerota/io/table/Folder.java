package org.carerota.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.carerota.io.store.Location;

/** A folder with a file, or a folder of parts, for each table. */
record Folder(Location folder, List<Location> entries, TableFiles files) implements Source {
    static Folder of(Location folder, TableFiles files) throws IOException {
        return new Folder(folder, folder.list(), files);
    }

    @Override
    public Optional<Table> find(Layout layout) {
        List<Location> found = entries.stream()
                .filter(entry -> TableFiles.stem(entry).equals(layout.table()))
                .filter(entry -> TableFiles.guarded(entry.name(), () -> TableFiles.mayHoldTable(entry)))
                .toList();
        if (found.size() > 1) {
            files.findings()
                    .mistake("%s holds the table %s more than once: %s. Keep one."
                            .formatted(
                                    folder,
                                    layout.table(),
                                    found.stream().map(Location::name).collect(Collectors.joining(", "))));
            return Optional.of(Table.empty(layout.table(), false));
        }
        return found.stream().findFirst().map(file -> files.read(file, layout));
    }

    @Override
    public List<String> names() {
        return entries.stream()
                .filter(entry -> !TableFiles.isHidden(entry))
                .map(TableFiles::stem)
                .toList();
    }
}
