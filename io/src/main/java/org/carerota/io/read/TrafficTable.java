package org.carerota.io.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.carerota.io.table.Numbers;
import org.carerota.io.table.Row;
import org.carerota.io.table.Table;
import org.carerota.io.table.Times;
import org.carerota.io.table.Unreadable;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Traffic;

/** The rush hours, which slow the journeys to the visits that may start in them. */
final class TrafficTable {
    private static final int HIGHEST_FACTOR = 10;

    /** From a time until before another, in minutes from the first midnight. */
    private record Rush(int from, int to, Mode mode, int factor) {}

    private final List<Rush> rushes = new ArrayList<>();

    TrafficTable(Table table, PlanDays days) {
        for (Row row : table.rows()) {
            Optional<Integer> from = row.required("from", Times::clock);
            Optional<Integer> to = row.required("to", Times::clock);
            Optional<Integer> factor = row.required("factor", TrafficTable::factor);
            Mode mode = row.read("mode", Transport::mode).orElse(Mode.CAR);
            List<Integer> on = row.read("day", days::all).orElseGet(days::everyDay);
            if (from.isPresent() && from.equals(to)) {
                row.mistake("to", "it is the same as from. For a whole day, write 00:00 and 24:00.");
            } else if (from.isPresent() && to.isPresent() && factor.isPresent()) {
                int until = to.get() + (to.get() < from.get() ? Times.DAY : 0);
                on.forEach(day -> rushes.add(
                        new Rush(day * Times.DAY + from.get(), day * Times.DAY + until, mode, factor.get())));
            }
        }
    }

    List<Visit> slow(List<Visit> visits) {
        Map<Window, Traffic> byStarts = new HashMap<>();
        return rushes.isEmpty()
                ? visits
                : visits.stream()
                        .map(visit -> visit.edit()
                                .traffic(byStarts.computeIfAbsent(visit.starts(), this::during))
                                .build())
                        .toList();
    }

    private Traffic during(Window starts) {
        return new Traffic(rushes.stream()
                .filter(rush -> rush.from() <= starts.to() && starts.from() < rush.to() && rush.factor() > Traffic.FREE)
                .collect(Collectors.toMap(Rush::mode, Rush::factor, Math::max)));
    }

    private static int factor(String text) {
        double factor = Numbers.decimal(text, 0, Double.MAX_VALUE);
        if (factor < 1 || factor > HIGHEST_FACTOR) {
            throw new Unreadable(
                    text,
                    "is not from 1 to %d. For journeys that take 40%% longer, write 1.4.".formatted(HIGHEST_FACTOR));
        }
        return (int) Math.round(factor * Traffic.FREE);
    }
}
