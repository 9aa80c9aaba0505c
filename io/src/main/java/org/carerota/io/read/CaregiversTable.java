package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Unreadable;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;

/** The table of caregivers, with their shifts and their affinity to clients. */
final class CaregiversTable {
    private static final int HOURS_IN_WEEK = 168;
    private static final int HIGHEST_PAY = 1000;

    private final List<Row> rows;
    private final Ids ids;

    CaregiversTable(Table table) {
        Map<String, Row> byKey = new TreeMap<>();
        for (Row row : table.rows()) {
            Row earlier = row.require("caregiver") ? byKey.putIfAbsent(Text.key(row.text("caregiver")), row) : null;
            if (earlier != null) {
                row.mistake(
                        "caregiver",
                        "%s is also the id in row %d. List each caregiver once; several shifts go in the table shifts."
                                .formatted(Text.quote(row.text("caregiver")), earlier.number()));
            }
        }
        Stream.of("total", "totals", "sum")
                .map(byKey::get)
                .filter(Objects::nonNull)
                .forEach(row -> row.mistake(
                        "caregiver", "this looks like a row of totals, which would be given visits. Remove it."));
        this.rows = List.copyOf(byKey.values());
        this.ids = new Ids(
                table.name(), rows.stream().map(row -> row.text("caregiver")).toList());
    }

    Ids ids() {
        return ids;
    }

    List<Caregiver> caregivers(ShiftsTable shifts, Places places) {
        return IntStream.range(0, rows.size())
                .mapToObj(index -> read(rows.get(index), shifts.of(index, rows.get(index)), places.of(rows.get(index))))
                .toList();
    }

    Affinity affinity(Table table, Ids clients) {
        Map<Long, Integer> levels = new HashMap<>();
        List<Row> unused = new ArrayList<>();
        for (Row row : table.rows()) {
            Optional<Integer> client = clients.find(row.text("client"));
            if (row.require("client") && client.isEmpty()) {
                unused.add(row);
            }
            Optional<Integer> caregiver = ids.required(row, "caregiver");
            Optional<Integer> level =
                    row.required("level", text -> Numbers.whole(text, Affinity.REFUSED, Affinity.BEST));
            if (client.isPresent() && caregiver.isPresent() && level.isPresent()) {
                Integer earlier = levels.put(Affinity.pair(client.get(), caregiver.get()), level.get());
                if (earlier != null && !earlier.equals(level.get())) {
                    row.mistake(
                            "level",
                            "an earlier row gives this client and caregiver level " + earlier + ". Keep one row.");
                }
            }
        }
        if (!unused.isEmpty() && !clients.names().isEmpty()) {
            unused.get(0)
                    .warn(
                            "client",
                            "this client has no visit, so the row is not used. Rows like it: %d in all."
                                    .formatted(unused.size()));
        }
        return new Affinity(levels);
    }

    static Mode mode(String text) {
        return Arrays.stream(Mode.values())
                .filter(mode -> mode.key().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new Unreadable(text, "is not a mode of travel. Write car, transit, bike or walk."));
    }

    private static Caregiver read(Row row, List<Shift> shifts, int home) {
        return Caregiver.named(row.text("caregiver"))
                .shifts(shifts)
                .hours(hours(row))
                .mode(row.read("mode", CaregiversTable::mode).orElse(Mode.CAR))
                .home(home)
                .finish(home)
                .skills(row.read("skills", Skills::parse).orElse(Map.of()))
                .areas(Set.copyOf(Text.items(Text.key(row.text("areas")), ";")))
                .pay(row.read("pay", text -> Numbers.decimal(text, 0, HIGHEST_PAY))
                        .orElse(1.0))
                .build();
    }

    private static Hours hours(Row row) {
        Window day = limits(row, "min_day_hours", "max_day_hours");
        Window week = limits(row, "min_week_hours", "max_week_hours");
        int contract = minutes(row, "contract_hours", Math::rint).orElse(Horizon.NEVER);
        return new Hours(day.from(), day.to(), week.from(), week.to(), contract);
    }

    private static Window limits(Row row, String minColumn, String maxColumn) {
        int least = minutes(row, minColumn, Math::rint).orElse(0);
        int most = minutes(row, maxColumn, Math::floor).orElse(Horizon.NEVER);
        // The same fraction of a minute may be rounded up in one and down in the other.
        if (least > most && !row.text(minColumn).equals(row.text(maxColumn))) {
            row.mistake(
                    maxColumn,
                    "%s is less than %s %s. Are the two columns swapped?"
                            .formatted(row.text(maxColumn), minColumn, row.text(minColumn)));
        }
        return new Window(Math.min(least, most), most);
    }

    private static Optional<Integer> minutes(Row row, String column, DoubleUnaryOperator rounding) {
        int most = column.startsWith("max") ? Integer.MAX_VALUE : HOURS_IN_WEEK;
        return row.read(column, text -> (int) Math.min(Horizon.NEVER, rounding.applyAsDouble(Times.hours(text, most))));
    }
}
