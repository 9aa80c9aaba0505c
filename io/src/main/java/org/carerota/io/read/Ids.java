package org.carerota.io.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.model.settings.Spelling;

/** The ids of one kind, numbered in their sorted order, and found whatever their letter case and spacing. */
final class Ids {
    private static final int SUGGESTED_UP_TO = 40;

    private final String table;
    private final List<String> names;
    private final Map<String, Integer> byKey = new HashMap<>();
    private final Set<String> gone = new HashSet<>();

    /** @param table where they are listed, for messages */
    Ids(String table, List<String> names) {
        this.table = table;
        this.names = names;
        for (int index = 0; index < names.size(); index++) {
            byKey.put(Text.key(names.get(index)), index);
        }
    }

    /** Of several spellings of an id, the one that is used most stands for all. */
    static Ids sorted(String table, Stream<String> spellings) {
        Map<String, Long> uses = spellings
                .filter(name -> !name.isEmpty())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
        Map<String, String> usual = new TreeMap<>();
        uses.forEach((name, count) -> usual.merge(
                Text.key(name), name, (first, later) -> count > uses.getOrDefault(first, 0L) ? later : first));
        return new Ids(table, List.copyOf(usual.values()));
    }

    static Ids ofColumn(Table table, String column) {
        return sorted(table.name(), table.rows().stream().map(row -> row.text(column)));
    }

    /** A double-up such as 9001+9002 also answers to the id of each half. */
    static Ids ofVisits(String table, List<String> names) {
        Ids ids = new Ids(table, names);
        for (int index = 0; index < names.size(); index++) {
            for (String half : names.get(index).contains("+") ? Text.items(names.get(index), "+") : List.<String>of()) {
                ids.byKey.putIfAbsent(Text.key(half), index);
            }
        }
        return ids;
    }

    String table() {
        return table;
    }

    List<String> names() {
        return names;
    }

    Optional<Integer> find(String name) {
        return Optional.ofNullable(byKey.get(Text.key(name)));
    }

    /** Ids of the rota being replanned: a table that still names one that is gone gets only a warning. */
    void excuse(Collection<String> formerNames) {
        formerNames.forEach(name -> gone.add(Text.key(name)));
    }

    boolean isExcused(String name) {
        return gone.contains(Text.key(name));
    }

    /** Finds the id that a cell refers to, and reports one that does not exist. */
    Optional<Integer> resolve(Row row, String column, String name) {
        Optional<Integer> found = find(name);
        // Without any ids their own table is at fault, and has been reported.
        if (found.isEmpty() && !name.isEmpty() && !names.isEmpty()) {
            if (isExcused(name)) {
                row.warn(column, Text.quote(name) + " is gone from " + table + ", so this is passed over.");
            } else {
                row.mistake(column, () -> Text.quote(name) + " is not in " + table + ". " + suggestion(name));
            }
        }
        return found;
    }

    Optional<Integer> required(Row row, String column) {
        return row.require(column) ? resolve(row, column, row.text(column)) : Optional.empty();
    }

    private String suggestion(String name) {
        String key = Text.key(name);
        Optional<String> padded = names.stream()
                .filter(known ->
                        known.matches("0+\\d+") && known.replaceFirst("0+", "").equals(key))
                .findFirst();
        return padded.or(() -> names.stream()
                        .filter(known ->
                                key.length() <= SUGGESTED_UP_TO && Math.abs(known.length() - key.length()) <= 1)
                        .filter(known -> Spelling.distance(key, Text.key(known)) == 1)
                        .findFirst())
                .map(known -> "Did you mean " + Text.quote(known) + "?")
                .orElse("Correct it, or add it there.");
    }
}
