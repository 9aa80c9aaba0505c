package org.carerota.io.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays text out for a terminal. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private static final int COLUMNS = 80;
    /** Of a screen's 24, the rest are for where the results are, and the prompt. */
    private static final int ROWS = 21;

    private Terminal() {}

    /** How much of one screen is left. A long line takes several rows. */
    static int rowsLeftAfter(List<String> lines) {
        return ROWS
                - lines.stream()
                        .mapToInt(line -> 1 + Math.max(0, line.length() - 1) / COLUMNS)
                        .sum();
    }

    /** As many of the lines as fit one screen. */
    static List<String> firstScreen(List<String> lines) {
        return rowsLeftAfter(lines) >= 0 ? lines : firstScreen(lines.subList(0, lines.size() - 1));
    }

    /** Aligned lines: the first column to the left, the others to the right. A row may stop short. */
    static List<String> table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> Arrays.setAll(
                widths,
                column -> Math.max(
                        widths[column], column < row.size() ? row.get(column).length() : 0)));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> pad(row.get(column), column, widths[column]))
                        .collect(Collectors.joining())
                        .stripTrailing())
                .toList();
    }

    private static String pad(String cell, int column, int width) {
        String spaces = " ".repeat(width - cell.length());
        return column == 0 ? "  " + cell + spaces : "   " + spaces + cell;
    }

    /** Control characters in an id become spaces, so that they neither break a line nor steer the terminal. */
    static String join(List<String> lines) {
        return lines.stream().map(line -> CONTROL.matcher(line).replaceAll(" ")).collect(Collectors.joining("\n"));
    }
}
