package org.carerota.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.settings.BadInput;
import org.jspecify.annotations.Nullable;

/** The cells of one file or sheet as trimmed text, before anything is known of their meaning. Empty rows are left out. */
final class Grid {
    private static final int POOL_SIZE = 1 << 16;
    private static final int BYTES_PER_OBJECT = 48;

    /** A row, numbered as a spreadsheet shows it, without its trailing empty cells. */
    record Line(int number, String[] cells) {}

    /** A merged cell: its rows as a spreadsheet numbers them, and its columns from 0. */
    record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    private final String name;
    private final char decimalMark;
    private final Limits limits;
    private final Optional<Original> source;
    private final List<Line> lines = new ArrayList<>();
    // Most cells repeat an earlier one, and then share its text.
    private final Map<String, String> pool = new HashMap<>();
    private final Map<Integer, NavigableMap<Integer, Integer>> mergedColumns = new HashMap<>();
    private long characters;
    private long memoryLeft = Runtime.getRuntime().maxMemory() / 2;

    Grid(String name, char decimalMark, Limits limits) {
        this(name, decimalMark, limits, Optional.empty());
    }

    Grid(String name, OriginalSheet sheet, Limits limits) {
        this(name, '.', limits, Optional.of(sheet));
    }

    Grid(CsvFile source, Limits limits) {
        this(
                source.file().name(),
                source.separator() == ';' ? ',' : '.',
                limits,
                Optional.of(new OriginalCsv(source.file(), source.separator(), source.quoteEscape())));
    }

    private Grid(String name, char decimalMark, Limits limits, Optional<Original> source) {
        this.source = source;
        this.name = name;
        this.decimalMark = decimalMark;
        this.limits = limits;
    }

    void add(int number, @Nullable String[] cells) {
        String[] texts = new String[cells.length];
        int width = 0;
        for (int column = 0; column < cells.length; column++) {
            String cell = cells[column];
            texts[column] = cell == null ? "" : share(number, Text.composed(Text.trim(cell)));
            characters += texts[column].length() + 1;
            width = texts[column].isEmpty() ? width : column + 1;
        }
        // The header does not count, nor does the empty row after the last line break.
        limits.checkRows(name, number - (width > 0 ? 1L : 2L));
        if (width > 0) {
            lines.add(new Line(number, width == texts.length ? texts : Arrays.copyOf(texts, width)));
            memoryLeft -= 2L * BYTES_PER_OBJECT + (long) Integer.BYTES * width;
        }
        checkSize();
    }

    /** Gives each line that a merged cell covers its text, in the first of its columns. */
    void spread(List<Merge> merges) {
        int[] numbers = lines.stream().mapToInt(Line::number).toArray();
        for (Merge merge : merges) {
            int first = Arrays.binarySearch(numbers, merge.firstRow());
            int column = merge.firstColumn();
            String text = first < 0 || column >= lines.get(first).cells().length
                    ? ""
                    : lines.get(first).cells()[column];
            for (int at = first; !text.isEmpty() && at < numbers.length && numbers[at] <= merge.lastRow(); at++) {
                String[] cells = lines.get(at).cells();
                if (column >= cells.length) {
                    memoryLeft -= (long) Integer.BYTES * (column + 1 - cells.length);
                    cells = Arrays.copyOf(cells, column + 1);
                    Arrays.fill(cells, lines.get(at).cells().length, cells.length, "");
                    lines.set(at, new Line(numbers[at], cells));
                }
                cells[column] = cells[column].isEmpty() ? text : cells[column];
                if (merge.lastColumn() > column) {
                    mergedColumns
                            .computeIfAbsent(numbers[at], row -> new TreeMap<>())
                            .put(column, merge.lastColumn());
                    memoryLeft -= 2L * BYTES_PER_OBJECT;
                }
                characters += text.length();
                checkSize();
            }
        }
    }

    /** The column whose text a cell shows: its own, unless it is merged with those to its left. */
    int mergedInto(int row, int column) {
        Map.Entry<Integer, Integer> merge =
                mergedColumns.getOrDefault(row, Collections.emptyNavigableMap()).floorEntry(column);
        return merge == null || merge.getValue() < column ? column : merge.getKey();
    }

    /** The same with more columns in front, each of one value. The first line must be the header. */
    Grid withConstants(Map<String, String> byHeading) {
        if (byHeading.isEmpty()) {
            return this;
        }
        Grid wider = new Grid(name, decimalMark, limits);
        for (Line line : lines) {
            Collection<String> front = wider.lines.isEmpty() ? byHeading.keySet() : byHeading.values();
            wider.add(
                    line.number(),
                    Stream.concat(front.stream(), Arrays.stream(line.cells())).toArray(String[]::new));
        }
        return wider;
    }

    /** The columns that hold anything, from a line on. */
    BitSet filledColumns(int firstLine) {
        BitSet filled = new BitSet();
        for (Line line : lines.subList(firstLine, lines.size())) {
            IntStream.range(0, line.cells().length)
                    .filter(column -> !line.cells()[column].isEmpty())
                    .forEach(filled::set);
        }
        return filled;
    }

    /** About as many as the same table has in a CSV file. */
    long characters() {
        return characters;
    }

    String name() {
        return name;
    }

    /** The file that it was read from, unless that cannot be written again, as Parquet cannot. */
    Optional<Original> source() {
        return source;
    }

    char decimalMark() {
        return decimalMark;
    }

    List<Line> lines() {
        return lines;
    }

    Limits limits() {
        return limits;
    }

    private void checkSize() {
        limits.checkBytes(name, characters);
        if (memoryLeft < 0) {
            throw Limits.outOfMemory(name);
        }
    }

    private String share(int row, String text) {
        if (text.length() > Limits.CELL_LENGTH) {
            throw new BadInput("%s, row %d: a cell has more than %d characters. Shorten it."
                    .formatted(name, row, Limits.CELL_LENGTH));
        }
        if (pool.size() == POOL_SIZE) {
            pool.clear();
        }
        String known = pool.putIfAbsent(text, text);
        memoryLeft -= known == null ? BYTES_PER_OBJECT + text.length() : 0;
        return known == null ? text : known;
    }
}
