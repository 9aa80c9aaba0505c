package org.carerota.io.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.carerota.io.table.Genders;
import org.carerota.io.table.Marks;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Text;
import org.carerota.io.table.Times;
import org.carerota.io.table.Words;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.CaregiverBuilder;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;

/** The table of caregivers, with their contracts and their affinity to clients. */
final class CaregiversTable {
    private static final int HOURS_IN_WEEK = 168;
    private static final String USUAL_GUARANTEE = "rules.guaranteed_hours";
    private static final int HIGHEST_PAY = 1000;
    private static final int HIGHEST_WAGE = 1_000_000;
    private static final int HIGHEST_COUNT = 1000;
    private static final String NO_CONTRACT =
            "zero( hours?)?( contract)?|0 hours? contract|bank|casual|variable|none|n/a|-";

    private final List<Row> rows;
    private final Ids ids;
    private final Statuses statuses = new Statuses(Statuses.Of.CAREGIVER);

    CaregiversTable(Table table) {
        Map<String, Row> byKey = statuses.oneRowEach(
                table,
                "caregiver",
                "%s is also the id in row %d. List each caregiver once; several shifts go in the table shifts."
                        ::formatted);
        Stream.of("total", "totals", "sum")
                .map(byKey::get)
                .filter(Objects::nonNull)
                .forEach(row -> row.mistake(
                        "caregiver", "this looks like a row of totals, which would be given visits. Remove it."));
        this.rows = List.copyOf(byKey.values());
        this.ids = new Ids(
                table.name(), rows.stream().map(row -> row.text("caregiver")).toList());
    }

    List<Row> rows() {
        return rows;
    }

    Ids ids() {
        return ids;
    }

    Statuses statuses() {
        return statuses;
    }

    Statuses.Meaning status(Row row) {
        return statuses.meaning(row.text("status"));
    }

    List<Caregiver> caregivers(
            ShiftsTable shifts, LeaveTable leave, Attendance attendance, Places places, Settings settings) {
        List<Caregiver> caregivers = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (attendance.isOut(row)) {
                caregivers.add(Caregiver.named(row.text("caregiver"))
                        .shifts(List.of())
                        .contract(
                                new Contract(Map.of(Clause.GUARANTEED_HOURS, 0), Map.of(), attendance.of(index, 0), 0))
                        .build());
                continue;
            }
            Map<Clause, Integer> clauses = clauses(row);
            int guarantee = clauses.getOrDefault(
                    Clause.GUARANTEED_HOURS,
                    settings.isSet(USUAL_GUARANTEE) ? (int) (60 * settings.number(USUAL_GUARANTEE)) : 0);
            List<Leave> away = Stream.concat(leave.of(index).stream(), attendance.of(index, guarantee).stream())
                    .toList();
            double wage = row.amount("wage", CaregiversTable::money).orElse(0.0);
            caregivers.add(read(row, shifts.of(index, row), places.of(row))
                    .contract(new Contract(clauses, shifts.maxPaidByDay(index), away, wage))
                    .needsLunch(needsLunch(row, settings))
                    .takesLifts(Transport.takesLifts(row).orElse(settings.flag("rules.takes_lifts")))
                    .build());
        }
        return caregivers;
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
            Optional<Integer> level = row.required("level", CaregiversTable::level);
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

    private static int level(String text) {
        Words words = Words.of(text);
        if (words.fit("never|exclu*|block*|banned|barred|refused|incompatible|do not")) {
            return Affinity.REFUSED;
        }
        return words.fit("preferred|favourite|favorite & !not|non")
                ? Affinity.BEST
                : Numbers.whole(text, Affinity.REFUSED, Affinity.BEST);
    }

    private static boolean needsLunch(Row row, Settings settings) {
        boolean needs = row.read("lunch", Marks::yesOrNo).orElse(false);
        if (needs && settings.number("rules.lunch_minutes") == 0) {
            row.warn(
                    "lunch",
                    "a lunch has no length, so none is planned. Set rules.lunch_minutes, and when it may start in rules.lunch_earliest_minute and rules.lunch_latest_minute.");
            return false;
        }
        return needs;
    }

    private static double money(String text) {
        return Numbers.decimal(Text.trim(text.replaceAll("^\\p{Sc}|\\p{Sc}$", "")), 0, HIGHEST_WAGE);
    }

    private static Map<Clause, Integer> clauses(Row row) {
        Map<Clause, Integer> clauses = new EnumMap<>(Clause.class);
        for (Clause clause : Clause.values()) {
            String column = clause.key();
            Optional<Integer> value =
                    switch (clause.minutesPerUnit()) {
                        case 0 -> row.read(column, text -> Numbers.whole(text, 0, HIGHEST_COUNT));
                        case 1 -> row.amount(column, text -> Times.wholeMinutes(text, 0, HOURS_IN_WEEK * 60));
                        default -> minutes(row, column, Math::rint);
                    };
            value.ifPresent(given -> clauses.put(clause, given));
        }
        return clauses;
    }

    private static CaregiverBuilder read(Row row, List<Shift> shifts, int home) {
        return Caregiver.named(row.text("caregiver"))
                .shifts(shifts)
                .hours(hours(row))
                .mode(Transport.mode(row))
                .gender(Genders.of(row.text("gender")))
                .avoids(Hazards.avoidedBy(row))
                .home(home)
                .finish(home)
                .skills(row.read("skills", Skills::parse).orElse(Map.of()))
                .areas(areas(row, "areas"))
                .preferredAreas(areas(row, "preferred_areas"))
                .visitPay(row.amount("visit_pay", CaregiversTable::money).orElse(0.0))
                .pay(row.read("pay", text -> Numbers.decimal(text, 0, HIGHEST_PAY))
                        .orElse(1.0));
    }

    private static Set<String> areas(Row row, String column) {
        return Set.copyOf(Text.items(Text.key(row.text(column)), ";"));
    }

    private static Hours hours(Row row) {
        Window day = limits(row, "min_day_hours", "max_day_hours");
        Window week = limits(row, "min_week_hours", "max_week_hours");
        int contract = Text.key(row.text("contract_hours")).matches(NO_CONTRACT)
                ? 0
                : minutes(row, "contract_hours", Math::rint).orElse(Horizon.NEVER);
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

    static Optional<Integer> minutes(Row row, String column, DoubleUnaryOperator rounding) {
        int most = column.startsWith("max") ? Integer.MAX_VALUE : HOURS_IN_WEEK;
        return row.read(column, text -> (int) Math.min(Horizon.NEVER, rounding.applyAsDouble(Times.hours(text, most))));
    }
}
