package org.carerota.io.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.carerota.io.store.Location;

/** The files of a folder or the sheets of a workbook, and which table each one holds. */
final class Catalogue implements Source {
    private static final int LISTED = 20;

    /** A file, a folder of parts or a sheet. */
    interface Entry {
        /** As messages call the table. */
        String label();

        /** As the user sees it among the others. */
        String name();

        /** The name without an ending, as it is compared. */
        String stem();

        default boolean mayHoldTable() {
            return true;
        }

        /** Whether it may be opened just to see what it holds. */
        default boolean isSmall() {
            return true;
        }

        /** Whether its owner might expect it to be read. */
        default boolean looksLikeInput() {
            return true;
        }

        List<Grid> grids(Layout layout, TableFiles files) throws IOException;
    }

    private final String name;
    private final List<? extends Entry> entries;
    private final TableFiles files;
    private final TableReader reader;
    private final Set<Entry> accountedFor = new HashSet<>();

    /** A file called absences is the table leave if it lists caregivers. */
    private final Set<Entry> readAsAnother = new HashSet<>();

    Catalogue(String name, List<? extends Entry> entries, TableFiles files) {
        this.name = name;
        this.entries = entries;
        this.files = files;
        this.reader = new TableReader(files);
    }

    @Override
    public Optional<Table> find(Layout layout) {
        List<Entry> found = select(
                entry -> entry.stem().equals(layout.table()) && entry.mayHoldTable() && !readAsAnother.contains(entry));
        Optional<Table> inCaregivers =
                reader.shiftsOfCaregivers().filter(table -> layout.table().equals("shifts"));
        if (found.isEmpty()) {
            found = underAnotherName(layout);
        }
        if (found.isEmpty()) {
            return inCaregivers;
        }
        accountedFor.addAll(found);
        Entry entry = found.get(0);
        if (found.size() > 1) {
            files.findings()
                    .mistake("%s holds the table %s more than once: %s. Keep one%s."
                            .formatted(
                                    name,
                                    layout.table(),
                                    found.stream().map(Entry::name).collect(Collectors.joining(", ")),
                                    entry.stem().equals(layout.table())
                                            ? ""
                                            : ", or name the right one " + layout.table()));
            return Optional.of(Table.empty(layout.table(), false));
        }
        if (!entry.stem().equals(layout.table())) {
            readAsAnother.add(entry);
            reader.foundUnderAnotherName(layout);
            files.findings().note(entry.label() + ": read as the table " + layout.table() + ".");
        }
        inCaregivers.ifPresent(table -> files.findings()
                .warn("%s: its columns for weekdays are not used after all, since %s gives the shifts."
                        .formatted(table.name(), entry.label())));
        return Optional.of(reader.read(entry.label(), layout, () -> entry.grids(layout, files)));
    }

    @Override
    public Optional<Location> file(Layout layout) {
        for (Entry entry : entries) {
            if (entry instanceof FolderEntry inFolder
                    && entry.stem().equals(layout.table())
                    && (entry.mayHoldTable()
                            || TableFiles.extension(inFolder.file()).equals("zip"))) {
                accountedFor.add(entry);
                return Optional.of(inFolder.file());
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean isExport() {
        return reader.isExport();
    }

    @Override
    public List<String> names() {
        return entries.stream().map(Entry::stem).toList();
    }

    @Override
    public Optional<String> mistyped(Layout layout) {
        Optional<Entry> near =
                select(entry -> !accountedFor.contains(entry) && Header.resembles(entry.stem(), layout.table()))
                        .stream()
                        .findFirst();
        near.ifPresent(accountedFor::add);
        return near.map(Entry::stem);
    }

    @Override
    public String contents() {
        return entries.isEmpty()
                ? "It is empty."
                : "It holds " + Text.listed(entries.stream().map(Entry::name).toList(), LISTED) + ".";
    }

    @Override
    public void warnOfUnread() {
        for (Entry entry : select(entry -> !accountedFor.contains(entry) && entry.looksLikeInput())) {
            // One of our own tables that nobody asked for is left out by a setting, or read elsewhere.
            if (!TradeNames.isOurs(entry.stem()) || !entry.mayHoldTable()) {
                files.findings().warn(name, () -> entry.label() + " is not read. " + advice(entry));
            }
        }
    }

    private String advice(Entry entry) {
        if (!entry.mayHoldTable()) {
            return "If it holds a table, save it as .xlsx or .csv.";
        }
        return TradeNames.tablesOf(entry.stem()).stream()
                .findFirst()
                .map(table ->
                        "If it is the table %1$s, name it %1$s, and give it that table's columns.".formatted(table))
                .orElse("If it is one of our tables, give it that table's name.");
    }

    private List<Entry> underAnotherName(Layout layout) {
        boolean isRequired = TableReader.isRequired(layout);

        List<Entry> named = select(entry -> !accountedFor.contains(entry)
                && TradeNames.tablesOf(entry.stem()).contains(layout.table()));

        List<Entry> fitting = named.stream()
                .filter(entry -> entry.mayHoldTable() && ((isRequired && !entry.isSmall()) || fits(entry, layout)))
                .toList();
        if (!fitting.isEmpty() || !isRequired) {
            return fitting;
        }
        // Reading the one that has the name tells what is wrong with it.
        if (!named.isEmpty()) {
            return named.subList(0, 1).stream().filter(Entry::looksLikeInput).toList();
        }
        List<Entry> nameless = select(entry -> isNameless(entry) && fits(entry, layout));
        // Some systems call a visit a shift.
        return nameless.isEmpty() && layout.table().equals("visits")
                ? select(entry -> TradeNames.tablesOf(entry.stem()).contains("shifts")
                        && entry.mayHoldTable()
                        && fits(entry, layout))
                : nameless;
    }

    private boolean isNameless(Entry entry) {
        return !accountedFor.contains(entry)
                && TradeNames.tablesOf(entry.stem()).isEmpty()
                && entry.mayHoldTable()
                && entry.isSmall();
    }

    /** Reports nothing. */
    private Optional<Grid> peek(Entry entry, Layout layout) {
        Findings ignored = new Findings();
        return ignored.attempt(() -> TableFiles.guarded(
                        entry.name(), () -> entry.grids(layout, new TableFiles(files.settings(), ignored))))
                .flatMap(grids ->
                        grids.stream().filter(grid -> !grid.lines().isEmpty()).findFirst());
    }

    private boolean fits(Entry entry, Layout layout) {
        return peek(entry, layout)
                .flatMap(grid -> reader.columnsIfComplete(grid, layout))
                // Any list of names has all that caregivers need.
                .filter(columns ->
                        !layout.table().equals("caregivers") || !isNameless(entry) || isOfCaregivers(columns))
                .isPresent();
    }

    private static boolean isOfCaregivers(Set<String> columns) {
        return columns.stream()
                .anyMatch(column -> column.endsWith("_hours")
                        || Set.of("mode", "wage", "from").contains(column));
    }

    private List<Entry> select(Predicate<Entry> test) {
        return entries.stream().filter(test).map(Entry.class::cast).toList();
    }
}
