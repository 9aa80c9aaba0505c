package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.carerota.io.table.Layout;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Words;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Window;

/** When clients are away. Rows of other weeks are passed over, so that one table can serve all year. */
final class AbsencesTable {
    private final Map<String, List<Leave>> byClient = new HashMap<>();

    AbsencesTable(Table table, ClientRows clients, PlanDays days) {
        for (Row row : table.rows()) {
            List<Leave> spells = LeaveTable.spells(withLastDay(row), days).stream()
                    .filter(spell -> spell.overlaps(0, (days.horizon().days() + 1) * Times.DAY))
                    .toList();
            if (!row.require("client") || spells.isEmpty()) {
                continue;
            }
            String name = row.text("client");
            List<String> meant = clients.visited().named(name);
            meant.forEach(client ->
                    byClient.computeIfAbsent(client, key -> new ArrayList<>()).addAll(spells));
            if (meant.isEmpty() && !clients.lists(name)) {
                row.caution(
                        "client",
                        Text.quote(name)
                                + " is in none of the visits, so the absence is not obeyed. Write the name as it is there.");
            }
        }
    }

    /** The longest run of a visit's starts at which its client is at home throughout. Empty if there is none. */
    Optional<Window> atHome(String client, Window starts, int length) {
        List<Window> free = List.of(starts);
        for (Leave spell : byClient.isEmpty() ? List.<Leave>of() : byClient.getOrDefault(Text.key(client), List.of())) {
            free = free.stream()
                    .flatMap(run -> Stream.of(
                            new Window(run.from(), Math.min(run.to(), spell.from() - length)),
                            new Window(Math.max(run.from(), spell.to()), run.to())))
                    .filter(run -> run.from() <= run.to())
                    .toList();
        }
        return free.stream().max(Comparator.comparingInt(run -> run.to() - run.from()));
    }

    /**
     * A system leaves the date of return empty until the client is back. Under our own heading that is one day, as in
     * the table leave. On the day of return the calls are planned, since nobody must come home to no care.
     */
    private static Row withLastDay(Row row) {
        String heading = row.heading("last_day");
        boolean isOurs = Layout.key(heading).equals("last_day");
        if (row.has("last_day") ? Periods.isOpen(row.text("last_day")) : !isOurs) {
            return row.with("last_day", LeaveTable.OPEN_END);
        }
        if (!row.has("last_day")
                && row.hasColumn("last_day")
                && !row.has("to")
                && DayLists.items(row.text("first_day")).size() == 1) {
            row.warn(
                    "last_day",
                    "the cell is empty, so the client is away for one day. If no end is known, write ongoing.");
        }
        return !row.has("to") && Words.of(heading).fit("return*|back|resum*|restart*|discharg*")
                ? row.with("to", "00:01")
                : row;
    }
}
