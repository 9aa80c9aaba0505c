package org.carerota.io.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays text out for a terminal. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Terminal() {}

    /** Aligned lines: the first column to the left, the others to the right. */
    static List<String> table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        String layout = IntStream.range(0, widths.length)
                .mapToObj(column -> column == 0 ? "  %-" + widths[column] + "s" : "   %" + widths[column] + "s")
                .collect(Collectors.joining());
        return rows.stream()
                .map(row -> layout.formatted(row.toArray()).stripTrailing())
                .toList();
    }

    /** Control characters in an id become spaces, so that they neither break a line nor steer the terminal. */
    static String join(List<String> lines) {
        return lines.stream().map(line -> CONTROL.matcher(line).replaceAll(" ")).collect(Collectors.joining("\n"));
    }
}
