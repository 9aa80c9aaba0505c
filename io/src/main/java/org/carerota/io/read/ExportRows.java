package org.carerota.io.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carerota.io.export.Export;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;

/** Finds the rows of each visit in an export, so that the plan can be written back into them. */
final class ExportRows {
    private ExportRows() {}

    /** Empty unless the visits name their carers, in a file that can be written again. */
    static Optional<Export> of(Table table, VisitsTable visits, Ids caregivers, Dates dates) {
        String column = table.columns().contains("current_caregiver") ? "current_caregiver" : "caregiver";
        long naming = table.rows().stream().filter(row -> row.has(column)).count();
        // A few pins do not make an export.
        boolean namesCarers =
                !column.equals("caregiver") || 2 * naming > table.rows().size();
        if (!namesCarers || table.rows().stream().anyMatch(row -> row.original().isEmpty())) {
            return Optional.empty();
        }
        Map<String, Export.Call> calls = new LinkedHashMap<>();
        for (VisitsTable.Entry entry : visits.entries()) {
            Booking booking = entry.booking();
            calls.put(
                    entry.visit().id(),
                    new Export.Call(
                            booking.rows().stream()
                                    .map(row -> new Export.CarerCell(
                                            row,
                                            seats(row, column, caregivers),
                                            Carers.shadows(row.text(column), caregivers)))
                                    .toList(),
                            booking.naming(column).stream()
                                    .flatMap(row -> seats(row, column, caregivers).stream())
                                    .filter(name -> !name.isEmpty())
                                    .toList(),
                            entry.stated().from()));
        }
        return Optional.of(new Export(column, calls, table.others(), dates));
    }

    private static List<String> seats(Row row, String column, Ids caregivers) {
        List<String> seats = Carers.seats(row.text(column), caregivers).stream()
                .map(name ->
                        caregivers.find(name).map(caregivers.names()::get).orElse(Carers.isNobody(name) ? "" : name))
                .toList();
        return seats.isEmpty() ? List.of("") : seats;
    }
}
