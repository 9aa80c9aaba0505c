package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Crews;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;

/** Finds the rows of the visits that are one visit by several caregivers. */
final class DoubleUps {
    private static final List<String> CARERS = List.of("caregiver", "current_caregiver");

    /** An export may give each half an id, and say only in one that two are needed. */
    private static final List<String> OF_A_HALF = List.of("visit", "staff");

    /** A heading such as Carer Mobile, whose cells differ between the rows of a double-up. */
    private static final Pattern OF_CARER =
            Pattern.compile("\\b(carer|care ?giver|worker|aide|assistant|nurse|employee|staff|payroll)\\b");

    private final Table visits;
    private final boolean isExport;
    private final CallTypes types;
    private final Ids caregivers;
    private final List<String> ours;
    private final List<String> others;

    DoubleUps(Table visits, boolean isExport, CallTypes types, Ids caregivers) {
        this.visits = visits;
        this.isExport = isExport;
        this.types = types;
        this.caregivers = caregivers;
        this.ours = visits.columns().stream()
                .filter(column -> !CARERS.contains(column) && !column.equals("status"))
                .toList();
        this.others =
                visits.others().stream().filter(heading -> !isOfCarer(heading)).toList();
    }

    static boolean isOfCarer(String heading) {
        return OF_CARER.matcher(Text.key(heading).replace('_', ' ')).find();
    }

    /** The rows of each visit. */
    List<List<Row>> among(List<Row> rows) {
        if (!isExport && (namesNobody(rows) || haveOwnIds(rows))) {
            return rows.stream().map(List::of).toList();
        }
        List<List<Row>> crews = new ArrayList<>();
        for (List<Row> alike : grouped(rows, this::call)) {
            boolean isOneTask = alike.size() == 1
                    || alike.stream()
                                    .map(types::task)
                                    .filter(task -> !task.isEmpty())
                                    .distinct()
                                    .count()
                            <= 1
                    || alike.stream().allMatch(row -> needed(row) >= alike.size());
            for (List<Row> some : isOneTask ? List.of(alike) : grouped(alike, types::task)) {
                if (some.size() > 1 && isCrew(some)) {
                    crews.add(some.stream().sorted(Row.BY_CONTENT).toList());
                } else {
                    some.forEach(row -> crews.add(List.of(row)));
                }
            }
        }
        return crews;
    }

    private boolean namesNobody(List<Row> rows) {
        return rows.stream().noneMatch(row -> row.has("caregiver"))
                && !visits.columns().contains("current_caregiver");
    }

    private static boolean haveOwnIds(List<Row> rows) {
        return rows.stream().map(row -> Text.key(row.text("visit"))).distinct().count() == rows.size();
    }

    private static Collection<List<Row>> grouped(List<Row> rows, Function<Row, Object> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** In an export, calls at one time are alike whatever their ids, runs and charges. Elsewhere all else must be. */
    private List<String> call(Row row) {
        Stream<String> cells = isExport && row.has("start")
                ? ours.stream().filter(column -> !OF_A_HALF.contains(column)).map(row::text)
                : Stream.concat(ours.stream().map(row::text), others.stream().map(row::other));
        return cells.map(Text::key).toList();
    }

    /** Nobody is named twice; and rows that name nobody at all are a crew only in an export, which has one a seat. */
    private boolean isCrew(List<Row> rows) {
        if (isExport && rows.stream().allMatch(row -> row.has("start") && needed(row) >= rows.size())) {
            return true;
        }
        List<String> names = rows.stream()
                .flatMap(row -> CARERS.stream()
                        .flatMap(column -> Carers.names(row.text(column), caregivers).stream())
                        .map(Text::key)
                        .distinct())
                .toList();
        return rows.size() <= VisitsTable.LARGEST_CREW
                && names.size() == Set.copyOf(names).size()
                && (!names.isEmpty()
                        || visits.columns().contains("current_caregiver")
                        || rows.stream().anyMatch(row -> row.has("caregiver")));
    }

    /** How many caregivers a row speaks of: by a number, by its type, or by their names. */
    private int needed(Row row) {
        int named = Carers.seats(row.text("current_caregiver"), caregivers).size();
        int stated = row.ifReadable("staff", text -> Crews.size(text, VisitsTable.LARGEST_CREW))
                .orElse(1);
        return Math.max(Math.max(named, stated), types.needsTwo(row) ? 2 : 1);
    }
}
