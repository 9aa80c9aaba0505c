package org.carerota.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.carerota.io.table.Dates;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/** Reads the plan in use: the table current, or else the visits' column current_caregiver. */
record PlanInUse(Problem problem, VisitsTable visits, Ids caregivers, Findings findings) {
    private static final String COLUMN = "current_caregiver";

    Optional<Rota> read(Table table, Settings settings) {
        boolean inColumn = visits.bookings().stream()
                .anyMatch(booking -> !booking.naming(COLUMN).isEmpty());
        if (table.rows().isEmpty()) {
            return inColumn ? ofColumn() : Optional.empty();
        }
        if (inColumn) {
            findings.warn(table.name() + " is the plan in use, so the visits' column " + COLUMN + " is not used.");
        }
        if (settings.whole("input.weeks") > 1
                && Dates.AUTO.readable(table.texts("day")).stream()
                        .allMatch(day -> day.date().isEmpty())) {
            findings.note(table.name() + " has no dates, so it is not compared with a plan of several weeks.");
            return Optional.empty();
        }
        RotaTable rota = new RotaTable(problem, table, settings);
        List<Row> rows = rota.without(visits.offCalls()).rows().stream()
                .filter(row -> !visits.isLeftOut(row.text("visit")))
                .toList();
        return Optional.of(rota.read(new Table(table.name(), table.columns(), table.others(), rows, true)));
    }

    private Optional<Rota> ofColumn() {
        // A row that leaves its days open is taken to be served on the earliest that will do.
        int[] wanted = problem.missed(visit -> false).toArray();
        List<Rota.Stop> stops = new ArrayList<>();
        int served = 0;
        for (int index : wanted) {
            VisitsTable.Entry entry = visits.entries().get(index);
            Window stated = entry.stated();
            List<Integer> crew = Carers.of(entry.booking(), COLUMN, caregivers);
            for (int caregiver : crew) {
                stops.add(Rota.Stop.of(
                        problem, index, caregiver, stated.from() == stated.to() ? stated.from() : Rota.UNTIMED));
            }
            served += crew.isEmpty() ? 0 : 1;
        }
        findings.note("The visits' carers are read as the plan in use, which serves %d of %d visits. It pins none."
                .formatted(served, wanted.length));
        return stops.isEmpty()
                ? Optional.empty()
                : Optional.of(RotaTable.inOrder(stops).withLunches(problem));
    }
}
