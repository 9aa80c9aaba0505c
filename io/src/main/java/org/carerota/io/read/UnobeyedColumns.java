package org.carerota.io.read;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.carerota.io.table.Crews;
import org.carerota.io.table.Findings;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Words;

/** Lists the columns that do not act on the plan, and warns of each that looks as if it should. */
final class UnobeyedColumns {
    private static final int MOST_LISTED = 100;

    /** A longer column is judged by so many of its different cells. */
    private static final int MOST_CELLS = 20_000;

    private final Findings findings;

    private UnobeyedColumns(Findings findings) {
        this.findings = findings;
    }

    static void tell(Tables tables, Bookings bookings, Findings findings) {
        UnobeyedColumns columns = new UnobeyedColumns(findings);
        CallTypes types = bookings.types();
        for (Table table : List.of(tables.visits(), tables.clients())) {
            List<String> copied = others(table, bookings.shadows()::isRead);
            if (!copied.isEmpty()) {
                findings.note("%s: these columns are copied to the rota, and not obeyed%s: %s."
                        .formatted(
                                table.name(),
                                copied.stream().anyMatch(types::isType)
                                        ? " but for a type that says medication or double-up"
                                        : "",
                                listed(copied)));
            }
            copied.forEach(heading -> columns.warn(table, heading, Restriction::ofClient, types.isType(heading)));
        }
        for (Table table : List.of(
                tables.caregivers(),
                tables.hires(),
                tables.shifts(),
                tables.leave(),
                tables.affinity(),
                tables.traffic())) {
            List<String> unused = others(table, Layouts.OF_A_HIRE::contains);
            if (!unused.isEmpty()) {
                findings.warn(table.name() + ": these columns are not used: " + listed(unused) + ".");
            }
            // Why someone is on leave restricts nothing more.
            unused.stream()
                    .filter(heading -> !Words.of(heading).fit("reason|leave type|absence type"))
                    .forEach(heading -> columns.warn(table, heading, Restriction::ofCaregiver, false));
        }
        for (Table table : List.of(
                tables.absences(), tables.exclusions(), tables.history(), tables.current(), tables.template())) {
            if (!table.others().isEmpty()) {
                findings.note(table.name() + ": these columns are not used: " + listed(table.others()) + ".");
            }
        }
        tables.absences().others().stream()
                .filter(heading -> Words.of(heading).fit("status|cancel*|recur*|repeat*|frequen*"))
                .forEach(heading -> columns.warn(
                        tables.absences(), heading, kind -> "keep a row for each absence that holds", false));
    }

    private static List<String> others(Table table, Predicate<String> isRead) {
        return table.others().stream().filter(isRead.negate()).toList();
    }

    private static String listed(List<String> headings) {
        return Text.listed(headings, MOST_LISTED);
    }

    private void warn(Table table, String heading, Function<Restriction, String> advice, boolean isType) {
        List<String> cells = table.rows().stream()
                .map(row -> row.other(heading))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_CELLS)
                .filter(cell -> !isType || !(Crews.saysTwo(cell) || CallTypes.namesDose(cell)))
                .toList();
        Restriction.in(isType ? "" : heading, cells)
                .ifPresent(sign -> findings.caution(
                        "%s: the column %s looks like a restriction, and is not obeyed: it says %s. To have it kept, %s."
                                .formatted(
                                        table.name(),
                                        Text.quote(heading),
                                        Text.quote(sign.cell()),
                                        advice.apply(sign.kind()))));
    }
}
