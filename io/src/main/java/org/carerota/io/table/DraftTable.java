package org.carerota.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The rows of one file or sheet, while they are brought into our form. */
final class DraftTable {
    private final Grid grid;
    private final Layout layout;
    private final Header header;
    private final Set<String> derived = new HashSet<>();
    private List<Row> rows = new ArrayList<>();

    private DraftTable(Grid grid, Layout layout, boolean byTradeNames, Findings findings) {
        this.grid = grid;
        this.layout = layout;
        this.header = Header.of(grid, new HeaderSearch(layout, byTradeNames).in(grid), layout, findings);
        for (Grid.Line line : lines()) {
            // Files that were joined end to end repeat their header.
            if (!Arrays.equals(line.cells(), grid.lines().get(header.line()).cells())) {
                rows.add(new Row(header, line));
            }
        }
    }

    static DraftTable of(Grid grid, Layout layout, boolean byTradeNames, TableFiles files) {
        DraftTable draft = new DraftTable(grid, layout, byTradeNames, files.findings());
        TradeColumns trade = new TradeColumns(draft);
        if (byTradeNames) {
            PageFurniture.leaveOut(draft);
            trade.takeHeadings();
        } else {
            trade.offer();
        }
        if (!layout.needs().isEmpty()) {
            Totals.leaveOut(draft);
            trade.convertCells();
            Instants.localise(draft, files.settings());
            JointCells.splitDays(draft);
            WeekdayGrid.unfold(draft);
            JointCells.takeStartDates(draft);
            JointCells.splitRanges(draft);
        }
        return draft;
    }

    /** Reports what is wrong with the header, and the rows that are wider than it. */
    boolean check() {
        if (!header.meets(layout, columns())) {
            return false;
        }
        int width = header.headings().size();
        for (Grid.Line line : lines()) {
            if (line.cells().length > width) {
                header.findings()
                        .mistake(
                                grid.name(),
                                () ->
                                        "%s, row %d: it has %d cells, and the header %d. Give each column a heading, and put quotes around text that holds the separator."
                                                .formatted(grid.name(), line.number(), line.cells().length, width));
            }
        }
        return true;
    }

    Grid grid() {
        return grid;
    }

    Layout layout() {
        return layout;
    }

    Header header() {
        return header;
    }

    List<Row> rows() {
        return rows;
    }

    Set<String> columns() {
        Set<String> columns = new HashSet<>(derived);
        columns.addAll(header.ours().keySet());
        return columns;
    }

    boolean has(String column) {
        return header.ours().containsKey(column) || derived.contains(column);
    }

    /** The different texts of one of our columns. */
    Stream<String> texts(String column) {
        return rows.stream().map(row -> row.text(column)).distinct();
    }

    /** The cells at a position that are filled in. */
    Stream<String> cells(int position) {
        return rows.stream().map(row -> row.at(position)).filter(cell -> !cell.isEmpty());
    }

    /** Whether the table may have a column, and has not. */
    boolean lacks(String column) {
        return layout.columns().contains(column) && !has(column);
    }

    /** Changes each row, which may gain a column by it. */
    void derive(String column, UnaryOperator<Row> change) {
        derived.add(column);
        rows.replaceAll(change);
    }

    /** Puts any number of rows in the place of each. */
    void expand(Function<Row, List<Row>> change) {
        List<Row> expanded = new ArrayList<>();
        for (Row row : rows) {
            expanded.addAll(change.apply(row));
            grid.limits().checkRows(grid.name(), expanded.size());
        }
        rows = expanded;
    }

    /** Removes the rows that are no records, and says so. */
    void leaveOut(String kind, Predicate<Row> test) {
        List<Row> left = rows.stream().filter(test).toList();
        if (!left.isEmpty()) {
            rows.removeAll(Set.copyOf(left));
            note("row " + left.get(0).number() + " is " + kind + ", and is left out"
                    + (left.size() > 1 ? ", with " + (left.size() - 1) + " more like it." : "."));
        }
    }

    /** Counts a column as present if a row has gained it. */
    void gain(String... columns) {
        Stream.of(columns)
                .filter(column -> rows.stream().anyMatch(row -> row.has(column)))
                .forEach(derived::add);
    }

    void note(String message) {
        header.findings().note(grid.name() + ": " + message);
    }

    private List<Grid.Line> lines() {
        return grid.lines().subList(header.line() + 1, grid.lines().size());
    }
}
