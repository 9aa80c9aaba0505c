package org.carerota.io.replan;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.carerota.io.Input.OldRow;

/** The columns that a planner has added to a rota, for the rows of the rota that replaces it. */
public final class OwnColumns {
    private final List<String> names;
    private final Map<String, List<OldRow>> byVisit;

    private OwnColumns(List<OldRow> rows) {
        names = rows.stream()
                .flatMap(row -> row.own().keySet().stream())
                .distinct()
                .toList();
        byVisit = rows.stream().collect(Collectors.groupingBy(OldRow::visit));
    }

    public static OwnColumns of(List<OldRow> rows) {
        return new OwnColumns(rows);
    }

    public List<String> names() {
        return names;
    }

    /** A caregiver who stays keeps their cell. Those of the caregivers who leave go to whoever takes over. */
    public String text(String column, String visit, String caregiver, Collection<String> crew) {
        List<OldRow> rows = byVisit.getOrDefault(visit, List.of());
        boolean stays = rows.stream().anyMatch(row -> row.caregiver().equals(caregiver));
        boolean allStay = rows.stream().map(OldRow::caregiver).toList().containsAll(crew);
        return rows.stream()
                .filter(row ->
                        row.caregiver().equals(caregiver) || (!crew.contains(row.caregiver()) && (!stays || allStay)))
                .map(row -> row.own().getOrDefault(column, ""))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
