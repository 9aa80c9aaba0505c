package org.carerota.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.model.settings.Spelling;

/**
 * What each column of one file or sheet holds.
 *
 * @param line where it is among the lines of its grid
 * @param ours the position of each column that we know
 * @param others the position of every other column, by its heading, in the file's order
 */
record Header(
        String file,
        char decimalMark,
        int line,
        List<String> headings,
        Map<String, Integer> ours,
        Map<String, Integer> others,
        Optional<Original> original,
        Findings findings) {
    private static final int LISTED = 30;

    /** Knows our own names and those in input.columns. */
    static Header of(Grid grid, HeaderSearch.Found found, Layout layout, Findings findings) {
        int line = found.line();
        List<String> headings = found.headings();
        Header header = new Header(
                grid.name(),
                grid.decimalMark(),
                line,
                headings,
                new HashMap<>(),
                new LinkedHashMap<>(),
                grid.source(),
                findings);
        BitSet filled = headings.contains("") ? grid.filledColumns(line) : new BitSet();
        for (int position = 0; position < headings.size(); position++) {
            String heading = headings.get(position);
            Optional<String> column = layout.columnOf(heading);
            if (heading.isEmpty() && !filled.get(position)) {
                continue;
            }
            if (column.isEmpty()) {
                String name = heading.isEmpty() ? "column " + (position + 1) : heading;
                header.others.put(header.others.containsKey(name) ? name + " " + (position + 1) : name, position);
            } else if (header.ours.putIfAbsent(column.get(), position) != null) {
                findings.mistake("%s, row %d: two columns are read as %s. Remove or rename one."
                        .formatted(grid.name(), grid.lines().get(line).number(), column.get()));
            }
        }
        return header;
    }

    /** Reports the columns that are missing, and warns of headings that look mistyped. */
    boolean meets(Layout layout, Set<String> present) {
        List<List<List<String>>> unmet = layout.unmet(present);
        String found = " Its headings are "
                + Text.listed(
                        headings.stream().filter(heading -> !heading.isEmpty()).toList(), LISTED) + ".";
        for (List<List<String>> ways : unmet) {
            String message = missing(ways, present);
            boolean isSlip = message.endsWith("?");
            findings.mistake(isSlip ? message : message + found);
            found = isSlip ? found : "";
        }
        for (String column : layout.columns()) {
            mistyped(column)
                    .filter(heading -> !present.contains(column))
                    .ifPresent(heading -> findings.warn("%s: the column %s is not one of ours. Did you mean %s?"
                            .formatted(file, Text.quote(heading), column)));
        }
        return unmet.isEmpty();
    }

    /** Where the cells under a heading are. A name may be joined from several, as in "Forename + Surname". */
    List<Integer> positionsOf(String heading) {
        int position = ours.getOrDefault(heading, headings.indexOf(heading));
        return position >= 0
                ? List.of(position)
                : Text.items(heading, "+").stream()
                        .map(headings::indexOf)
                        .filter(part -> part >= 0)
                        .toList();
    }

    /** A column as the user knows it. */
    String nameOf(String column) {
        Integer position = ours.get(column);
        return position == null || Layout.key(headings.get(position)).equals(column) ? column : headings.get(position);
    }

    private String missing(List<List<String>> ways, Set<String> present) {
        List<String> absent = ways.stream()
                .flatMap(List::stream)
                .filter(column -> !present.contains(column))
                .toList();
        String fix = absent.stream()
                .flatMap(column ->
                        mistyped(column)
                                .map(heading -> "Is " + Text.quote(heading) + " meant to be " + column + "?")
                                .stream())
                .findFirst()
                .orElse("Add it, or name yours with --set \"input.columns=Your heading=" + absent.get(0) + "\".");
        String wanted = ways.stream().map(way -> String.join(" and ", way)).collect(Collectors.joining(", or "));
        return file + ": a column is missing: " + wanted + ". " + fix;
    }

    private Optional<String> mistyped(String column) {
        return others.keySet().stream()
                .filter(heading -> !ours.containsKey(column) && isOneSlipFrom(Layout.key(heading), column))
                .findFirst();
    }

    /** Whether a file or a sheet may have been meant for a table. */
    static boolean resembles(String name, String table) {
        return isOneSlipFrom(name, table) || name.startsWith(table);
    }

    /** One letter more, fewer or wrong, or two letters swapped. */
    private static boolean isOneSlipFrom(String typed, String name) {
        int distance =
                Math.abs(typed.length() - name.length()) > 1 ? Integer.MAX_VALUE : Spelling.distance(typed, name);
        return distance == 1
                || (distance == 2
                        && Arrays.equals(
                                typed.chars().sorted().toArray(),
                                name.chars().sorted().toArray()));
    }
}
