package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.carerota.io.table.Row;
import org.carerota.io.table.Text;

/** Reads a column that lists who is excluded. Where a name could mean several people, it excludes them all. */
final class NameLists {
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[,&+/]| and ");

    private final String column;
    private final Ids ids;
    private final People people;

    private final Map<String, List<Integer>> known = new HashMap<>();

    NameLists(String column, Ids ids, People people) {
        this.column = column;
        this.ids = ids;
        this.people = people;
    }

    List<Integer> in(Row row) {
        return known.computeIfAbsent(
                row.text(column),
                cell -> Text.items(cell, ";|\n").stream()
                        .flatMap(item -> inItem(row, item).stream())
                        .flatMap(id -> ids.find(id).stream())
                        .toList());
    }

    private List<String> inItem(Row row, String item) {
        if (!named(item).isEmpty() || Carers.isNobody(item)) {
            return named(item);
        }
        List<String> parts = BETWEEN_NAMES
                .splitAsStream(item.replaceAll("\\([^)]*\\)", ""))
                .map(Text::trim)
                .filter(part -> !part.isEmpty())
                .toList();
        List<String> found = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            // A comma may stand inside a name: "Nash, Tom, Roe, Amy".
            List<String> pair = at + 1 < parts.size() ? named(parts.get(at) + " " + parts.get(at + 1)) : List.of();
            if (!named(parts.get(at)).isEmpty()) {
                found.addAll(named(parts.get(at)));
            } else if (!pair.isEmpty()) {
                found.addAll(pair);
                at++;
            } else {
                found.addAll(guessed(row, parts.get(at)));
            }
        }
        return found;
    }

    private List<String> named(String name) {
        return ids.find(name).isPresent() ? List.of(name) : people.named(name);
    }

    private List<String> guessed(Row row, String name) {
        List<String> meant = Optional.of(people.mentionedIn(name))
                .filter(some -> !some.isEmpty())
                .or(() -> Optional.of(people.partlyNamed(name)).filter(some -> !some.isEmpty()))
                .orElseGet(() -> Slips.likely(name, ids.names(), false).stream().toList());
        if (!meant.isEmpty()) {
            row.warn(
                    column,
                    "%s is taken to exclude %s. Write the name or the id as its own table has it."
                            .formatted(
                                    Text.quote(name),
                                    meant.stream().map(Text::quote).collect(Collectors.joining(" and "))));
        } else if (!ids.names().isEmpty()) {
            row.caution(
                    column,
                    "%s is nobody in %s, so it excludes nobody. Write the name or the id as it is there, with ; between several."
                            .formatted(Text.quote(name), ids.table()));
        }
        return meant;
    }
}
