package org.carerota.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.carerota.io.store.Location;

/** A file, or a folder of parts, in an input folder. */
final class FolderEntry implements Catalogue.Entry {
    private static final long SMALL = 50_000_000;
    /** Notes, profiles and maps often lie beside the tables. */
    private static final Set<String> NO_TABLES = Set.of("md", "properties", "pbf", "osm");

    private final Location file;
    /** Kept, since a file under another name is first tried as each of several tables. */
    private Optional<TextFile> text = Optional.empty();

    private FolderEntry(Location file) {
        this.file = file;
    }

    static Source catalogue(Location folder, TableFiles files) throws IOException {
        List<Location> all = folder.list();
        VersionedTables.refuse(folder.toString(), all);
        return new Catalogue(
                folder.toString(),
                all.stream()
                        .filter(file -> !TableFiles.isHidden(file))
                        .map(FolderEntry::new)
                        .toList(),
                files);
    }

    Location file() {
        return file;
    }

    @Override
    public String label() {
        return file.name();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public String stem() {
        return TableFiles.stem(file);
    }

    @Override
    public boolean mayHoldTable() {
        return TableFiles.guarded(name(), () -> TableFiles.mayHoldTable(file));
    }

    @Override
    public boolean isSmall() {
        return TableFiles.guarded(name(), () -> !file.isFolder() && TableFiles.size(file) <= SMALL);
    }

    @Override
    public boolean looksLikeInput() {
        if (TableFiles.guarded(name(), file::isFolder)) {
            // Other folders are mostly results.
            return !TradeNames.tablesOf(stem()).isEmpty();
        }
        return !NO_TABLES.contains(TableFiles.extension(file)) && !stem().equals("readme");
    }

    @Override
    public List<Grid> grids(Layout layout, TableFiles reading) throws IOException {
        if (text.isPresent()) {
            return List.of(reading.grid(text.get(), layout));
        }
        List<Grid> grids = reading.grids(file, layout);
        text = file.isFolder() ? text : grids.get(0).source().flatMap(Original::text);
        return grids;
    }
}
