package org.carerota.io.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** The table of clients: which row speaks for a visit's client, also where the two tables write the name differently. */
final class ClientRows {
    /** Comparing more would be slow. */
    private static final int MOST_SLIPS = 1000;

    private final Table table;
    private final List<String> labels;
    private final List<String> labelsOfVisits;
    private final Statuses statuses = new Statuses(Statuses.Of.CLIENT);
    private final Map<String, Row> byKey;
    private final People people;
    private final Set<String> inVisits;
    private final Map<String, Optional<Row>> found = new HashMap<>();
    private final Map<String, Optional<Row>> bySpelling = new HashMap<>();
    private final People visited = new People();

    ClientRows(Table table, Table visits) {
        this.table = table;
        this.inVisits = visits.texts("client").stream().map(Text::key).collect(Collectors.toSet());
        this.labels = People.labels(table);
        this.labelsOfVisits = People.labels(visits).stream()
                .filter(heading -> Words.of(heading).fit("client|patient|user|su|customer|member|participant|mrn"))
                .toList();
        this.byKey = statuses.oneRowEach(
                table,
                "client",
                "%s is also in row %d. List each client once; what differs from visit to visit goes in the visits."
                        ::formatted);
        this.people = People.of(List.copyOf(byKey.values()), "client", labels);
    }

    Optional<Row> of(Row visit) {
        return bySpelling.computeIfAbsent(visit.text("client"), spelling -> find(visit));
    }

    private Optional<Row> find(Row visit) {
        return found.computeIfAbsent(Text.key(visit.text("client")), key -> {
            List<String> names = Stream.concat(
                            Stream.of(key), labelsOfVisits.stream().map(visit::other))
                    .toList();
            Optional<Row> row = Optional.ofNullable(byKey.get(key))
                    .or(() -> names.stream()
                            .map(people::named)
                            .filter(ids -> ids.size() == 1)
                            .map(ids -> Text.key(ids.get(0)))
                            // Henry James is not James Henry if both have visits.
                            .filter(id -> !inVisits.contains(id))
                            .map(byKey::get)
                            .findFirst());
            visited.add(key, Stream.concat(names.stream(), row.stream().flatMap(this::names)));
            return row;
        });
    }

    Statuses.Meaning status(Row client) {
        return statuses.meaning(client.text("status"));
    }

    /** The clients of all rows of the visits, by any of their names. */
    People visited() {
        return visited;
    }

    boolean lists(String name) {
        return !people.named(name).isEmpty();
    }

    /** A row that is one slip from a client who has none would take that client's wishes with it. */
    void tell(Findings findings) {
        statuses.tell(table.name(), findings);
        Set<String> withoutRow = new TreeSet<>();
        Map<String, Row> unused = new HashMap<>(byKey);
        found.forEach((key, row) ->
                row.ifPresentOrElse(used -> unused.remove(Text.key(used.text("client"))), () -> withoutRow.add(key)));
        if (withoutRow.isEmpty()) {
            return;
        }
        if (!byKey.isEmpty() && unused.size() == byKey.size()) {
            findings.caution(table.name()
                    + ": none of its clients is in the visits, so nothing in it is obeyed. Name them alike in both.");
            return;
        }
        byKey.values().stream()
                .filter(row -> unused.containsKey(Text.key(row.text("client"))))
                .limit(MOST_SLIPS)
                .forEach(row -> Slips.likely(row.text("client"), withoutRow, false)
                        .ifPresent(name -> row.caution(
                                "client",
                                "%s has no visit, and %s of the visits has no row here. If they are one person, spell them alike, or this row is not obeyed."
                                        .formatted(Text.quote(row.text("client")), Text.quote(name)))));
    }

    private Stream<String> names(Row row) {
        return Stream.concat(Stream.of(row.text("client")), labels.stream().map(row::other));
    }
}
