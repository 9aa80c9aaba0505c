package org.carerota.io.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.carerota.io.table.Row;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** Finds the visits of a rota's rows that have no id, by client, day and time. */
final class RowMatches {
    /** A planner may have moved a row out of its window. Further off, it is another call. */
    private static final int NEAR_MINUTES = 60;

    /** What a row says of its visit. It may have no clock, and its length is 0 if it has no end. */
    record Sought(int client, int day, Optional<Integer> clock, int length, boolean isCancelled) {}

    private record Fit(int visit, int offWindow, int offLength, int offPreferred) {}

    private static final Comparator<Fit> BEST_FIRST = Comparator.comparingInt(Fit::offWindow)
            .thenComparingInt(Fit::offLength)
            .thenComparingInt(Fit::offPreferred);

    private final Problem problem;
    private final Map<List<Integer>, List<Integer>> byClientAndDay = new HashMap<>();
    private final int[] seatsTaken;

    RowMatches(Problem problem) {
        this.problem = problem;
        this.seatsTaken = new int[problem.visits().size()];
        for (int index = 0; index < problem.visits().size(); index++) {
            Visit visit = problem.visit(index);
            byClientAndDay
                    .computeIfAbsent(List.of(visit.client(), visit.day()), key -> new ArrayList<>())
                    .add(index);
        }
    }

    /** Each row takes a seat, the best fit first, so that two calls at one time get a row each. */
    Map<Row, Optional<Integer>> of(Map<Row, Sought> rows) {
        Map<Row, List<Fit>> fits = new HashMap<>();
        Map<Row, Optional<Integer>> visits = new HashMap<>();
        rows.forEach((row, sought) -> {
            fits.put(row, fits(sought));
            visits.put(row, Optional.empty());
        });
        fits.entrySet().stream()
                .filter(row -> !row.getValue().isEmpty())
                .sorted(Map.Entry.<Row, List<Fit>>comparingByValue(
                                Comparator.comparing(some -> some.get(0), BEST_FIRST))
                        .thenComparing(Map.Entry::getKey, Row.BY_CONTENT))
                .forEach(row -> visits.put(
                        row.getKey(),
                        seat(
                                row.getValue(),
                                Objects.requireNonNull(rows.get(row.getKey())).isCancelled())));
        return visits;
    }

    /** A row too many is still its visit's if its time is right, so that the audit can say so. */
    private Optional<Integer> seat(List<Fit> fits, boolean isCancelled) {
        Fit best = fits.get(0);
        Optional<Integer> visit = fits.stream()
                .filter(fit -> fit.offWindow() == 0 || best.offWindow() > 0)
                .map(Fit::visit)
                .filter(index -> seatsTaken[index] < problem.visit(index).staff())
                .findFirst()
                .or(() -> Optional.of(best.visit()).filter(index -> best.offWindow() == 0));
        visit.filter(index -> !isCancelled).ifPresent(index -> seatsTaken[index]++);
        return visit;
    }

    private List<Fit> fits(Sought row) {
        List<Integer> sameDay = byClientAndDay.getOrDefault(List.of(row.client(), row.day()), List.of());
        if (row.clock().isEmpty()) {
            return sameDay.size() == 1 ? List.of(new Fit(sameDay.get(0), 0, 0, 0)) : List.of();
        }
        int midnight = problem.horizon().midnight(row.day());
        int clock = row.clock().get();
        Stream<Fit> overnight = byClientAndDay.getOrDefault(List.of(row.client(), row.day() - 1), List.of()).stream()
                .map(index -> fit(index, midnight + clock, row))
                .filter(fit -> fit.offWindow() == 0);
        return Stream.concat(
                        overnight,
                        sameDay.stream()
                                .map(index -> fit(
                                        index,
                                        VisitTimes.near(problem.visit(index).starts(), midnight, clock),
                                        row)))
                .filter(fit -> fit.offWindow() <= (row.isCancelled() ? 0 : NEAR_MINUTES))
                .sorted(BEST_FIRST)
                .toList();
    }

    private Fit fit(int index, int start, Sought row) {
        Visit visit = problem.visit(index);
        return new Fit(
                index,
                visit.starts().distanceTo(start),
                row.length() == 0 ? 0 : Math.abs(visit.duration() - row.length()),
                visit.preferred().distanceTo(start));
    }
}
