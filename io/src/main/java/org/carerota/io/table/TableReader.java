package org.carerota.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes tables of the grids of one input, and knows whether that input is an export. Only there do the trade's headings
 * count. A table that is complete under our own headings may have other columns, which are the user's own.
 */
final class TableReader {
    /** An input that has these tables and columns is no export. */
    private static final List<Layout> COMPLETE = List.of(
            Layout.of(
                    "visits",
                    "client day minutes end start earliest latest lat lon place",
                    "client",
                    "day",
                    "minutes | end",
                    "start | earliest latest",
                    "lat lon | place"),
            Layout.of("caregivers", "caregiver", "caregiver"));
    /** The tables whose other columns are the user's own, unless the input is an export. */
    private static final Set<String> LITERAL =
            Set.of("visits", "caregivers", "shifts", "affinity", "travel", "current", "rota");

    private final TableFiles files;
    private final Findings findings;
    private boolean isExport;
    private Optional<Table> shiftsOfCaregivers = Optional.empty();

    TableReader(TableFiles files) {
        this.files = files;
        this.findings = files.findings();
    }

    boolean isExport() {
        return isExport;
    }

    static boolean isRequired(Layout layout) {
        return complete(layout).isPresent();
    }

    void foundUnderAnotherName(Layout layout) {
        isExport |= isRequired(layout);
    }

    /** The columns for weekdays in the table of caregivers, once that is read. */
    Optional<Table> shiftsOfCaregivers() {
        return shiftsOfCaregivers;
    }

    Table read(String name, Layout layout, TableFiles.Access<List<Grid>> parts) {
        return findings.attempt(() -> TableFiles.guarded(name, () -> table(name, layout, parts.get())))
                .orElse(Table.empty(name, false));
    }

    /** The columns of a grid that has all that a table needs; nothing is reported. Journeys are known only as a list. */
    Optional<Set<String>> columnsIfComplete(Grid grid, Layout layout) {
        return Optional.of(DraftTable.of(grid, layout, true, new TableFiles(files.settings(), new Findings()))
                        .columns())
                .filter(columns -> layout.needs().isEmpty()
                        ? columns.containsAll(List.of("from", "to", "minutes"))
                        : layout.unmet(columns).isEmpty());
    }

    private Table table(String name, Layout layout, List<Grid> grids) {
        List<DraftTable> parts = new ArrayList<>();
        List<Row> shifts = new ArrayList<>();
        for (Grid grid : grids) {
            if (grid.lines().isEmpty()) {
                continue;
            }
            boolean byTradeNames = isExport || !LITERAL.contains(layout.table()) || !isUnderOurNames(grid, layout);
            isExport |= byTradeNames && isRequired(layout);
            DraftTable part =
                    DraftTable.of(grid, layout, byTradeNames && !layout.needs().isEmpty(), files);
            parts.add(part);
            if (layout.table().equals("caregivers") && part.has("caregiver")) {
                shifts.addAll(WeekdayGrid.shiftsBeside(part));
            }
        }
        if (!shifts.isEmpty()) {
            shiftsOfCaregivers =
                    Optional.of(new Table(name, Set.of("caregiver", "day", "from", "to"), List.of(), shifts, true));
        }
        return Table.of(name, parts);
    }

    static boolean isUnderOurNames(Grid grid, Layout layout) {
        Set<String> columns = new HeaderSearch(layout, false)
                .in(grid).headings().stream()
                        .flatMap(heading -> layout.columnOf(heading).stream())
                        .collect(Collectors.toSet());
        return complete(layout).orElse(layout).unmet(columns).isEmpty();
    }

    private static Optional<Layout> complete(Layout layout) {
        return COMPLETE.stream()
                .filter(plain -> plain.table().equals(layout.table()))
                .findFirst();
    }
}
