package org.carerota.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rows under a header, from one file or sheet or from all the parts in a folder.
 *
 * @param name as messages call it
 * @param others the headings that are not ours, in the file's order
 * @param isSound false for a table that could not be read or lacks a column: that is reported, and it has no rows
 */
public record Table(String name, Set<String> columns, List<String> others, List<Row> rows, boolean isSound) {
    public static Table empty(String name, boolean isSound) {
        return new Table(name, Set.of(), List.of(), List.of(), isSound);
    }

    static Table of(String name, List<Grid> parts, Layout layout, Findings findings) {
        Set<String> columns = new HashSet<>();
        Set<String> others = new LinkedHashSet<>();
        List<Row> rows = new ArrayList<>();
        for (Grid grid : parts) {
            if (grid.lines().isEmpty()) {
                continue;
            }
            Header header = Header.of(grid, layout, findings);
            if (!header.meets(layout)) {
                return empty(name, false);
            }
            columns.addAll(header.ours().keySet());
            others.addAll(header.others().keySet());
            addRows(grid, header, rows);
        }
        return new Table(name, columns, List.copyOf(others), rows, true);
    }

    /** The different texts of a column. */
    public Set<String> texts(String column) {
        return rows.stream().map(row -> row.text(column)).collect(Collectors.toSet());
    }

    private static void addRows(Grid grid, Header header, List<Row> rows) {
        String[] headings = grid.lines().get(header.line()).cells();
        for (Grid.Line line :
                grid.lines().subList(header.line() + 1, grid.lines().size())) {
            if (line.cells().length > headings.length) {
                header.findings()
                        .mistake(
                                grid.name(),
                                () ->
                                        "%s, row %d: it has %d cells, and the header %d. Give each column a heading, and put quotes around text that holds the separator."
                                                .formatted(
                                                        grid.name(),
                                                        line.number(),
                                                        line.cells().length,
                                                        headings.length));
            }
            // Files that were joined end to end repeat their header.
            if (!Arrays.equals(line.cells(), headings)) {
                rows.add(new Row(header, line));
            }
        }
    }
}
