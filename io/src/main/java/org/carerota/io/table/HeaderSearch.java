package org.carerota.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.io.table.TradeNames.Synonym;

/** Finds a grid's header under its titles and notes, on one line or on two. */
final class HeaderSearch {
    /** How far down a header is looked for. */
    static final int SEARCHED_LINES = 50;

    /** @param line the last line of the header, among the lines of its grid */
    record Found(int line, List<String> headings) {}

    private final Layout layout;
    private final Map<String, String> columnByKey = new HashMap<>();

    HeaderSearch(Layout layout, boolean byTradeNames) {
        this.layout = layout;
        for (Synonym synonym : byTradeNames ? TradeNames.of(layout) : List.<Synonym>of()) {
            // Words such as Active and Dog stand in cells as often as over them.
            if (!synonym.form().adds()) {
                synonym.keys().forEach(key -> columnByKey.putIfAbsent(key, synonym.column()));
            }
        }
    }

    Found in(Grid grid) {
        List<List<String>> lines = grid.lines().stream()
                .limit(SEARCHED_LINES + 1)
                .map(line -> List.of(line.cells()))
                .toList();
        int line = likeliest(lines);
        List<String> alone = lines.get(line);
        // A table that needs no column may have anything for headings.
        if (layout.needs().isEmpty()) {
            return new Found(line, alone);
        }
        if (line + 1 < lines.size()) {
            List<String> below = lines.get(line + 1);
            List<String> joined = joined(alone, below);
            if (keepsAll(alone, joined) && (recognised(joined) > recognised(alone) || onlyQualifies(below, joined))) {
                return new Found(line + 1, joined);
            }
        }
        if (line > 0 && !columnByKey.isEmpty()) {
            List<String> joined = joined(lines.get(line - 1), alone);
            if (recognised(joined) > recognised(alone)) {
                return new Found(line, joined);
            }
        }
        return new Found(line, alone);
    }

    int likeness(Grid grid) {
        return likeness(in(grid).headings());
    }

    /** A header names more of our columns than other lines do; one that names none is wider than a title. */
    private int likeness(List<String> cells) {
        int recognised = recognised(cells);
        return recognised > 0 ? Limits.COLUMNS + recognised : cells.size();
    }

    /** How many different columns a line names. Weekdays count only beside one of ours, since rows hold days too. */
    int recognised(List<String> cells) {
        int columns = columns(cells).size();
        return columns == 0 || layout.needs().isEmpty()
                ? columns
                : columns
                        + (int) cells.stream()
                                .distinct()
                                .filter(HeaderSearch::isDay)
                                .count();
    }

    private int likeliest(List<List<String>> lines) {
        int[] likeness =
                lines.stream().limit(SEARCHED_LINES).mapToInt(this::likeness).toArray();
        int best = IntStream.range(0, likeness.length)
                .boxed()
                .max(Comparator.comparingInt(line -> likeness[line]))
                .orElseThrow();
        // A row such as "Ann, Carer, Driver" may hold more of the trade's words than the header above it.
        return IntStream.range(0, layout.needs().isEmpty() ? 0 : best)
                .filter(line -> filled(lines.get(line)) >= filled(lines.get(best)))
                .filter(line -> layout.unmet(columns(lines.get(line))).isEmpty())
                .findFirst()
                .orElse(best);
    }

    /** An upper heading reaches to the right, as far as the next. */
    private List<String> joined(List<String> upper, List<String> lower) {
        List<String> joined = new ArrayList<>();
        Map<String, Long> uses = lower.stream().collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        String group = "";
        for (int position = 0; position < Math.max(upper.size(), lower.size()); position++) {
            String above = position < upper.size() ? upper.get(position) : "";
            String below = position < lower.size() ? lower.get(position) : "";
            group = above.isEmpty() ? group : above;
            String both = Text.trim(group + " " + below);
            if (below.isEmpty() || below.equals(above)) {
                joined.add(above);
            } else {
                joined.add(isKnown(both) || uses.getOrDefault(below, 0L) > 1 ? both : below);
            }
        }
        return joined;
    }

    /** A first row of data loses a column here, even if its caregiver is called Mo. "Availability" may stand over weekdays. */
    private boolean keepsAll(List<String> upper, List<String> joined) {
        boolean isGrid = !columns(joined).isEmpty()
                && joined.stream().filter(HeaderSearch::isDay).count() > 1;
        return IntStream.range(0, upper.size())
                .filter(at -> isKnown(upper.get(at)))
                .allMatch(at -> isDay(joined.get(at))
                        ? isGrid
                        : columnOf(joined.get(at)).isPresent()
                                && columnOf(joined.get(at)).equals(columnOf(upper.get(at))));
    }

    /** Whether a line only adds to the headings above it, as dates do under weekdays. */
    private boolean onlyQualifies(List<String> lower, List<String> joined) {
        return IntStream.range(0, lower.size()).allMatch(at -> lower.get(at).isEmpty() || isKnown(joined.get(at)));
    }

    private Set<String> columns(List<String> cells) {
        return cells.stream().flatMap(cell -> columnOf(cell).stream()).collect(Collectors.toSet());
    }

    private Optional<String> columnOf(String heading) {
        return layout.columnOf(heading).or(() -> Optional.ofNullable(columnByKey.get(TradeNames.key(heading))));
    }

    private boolean isKnown(String heading) {
        return columnOf(heading).isPresent() || isDay(heading);
    }

    private static boolean isDay(String heading) {
        return DayHeading.of(heading).isPresent();
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
