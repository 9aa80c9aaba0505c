package org.carerota.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.Input.OldRow;
import org.carerota.io.Outcome;
import org.carerota.io.replan.ChangeReasons;
import org.carerota.io.table.DayNames;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/**
 * How one visit differs from the rota that was replanned.
 *
 * @param kind new, cancelled, unassigned, another day, caregiver, time, or caregiver and time
 * @param reason why it has changed
 */
public record Difference(String visit, String client, String kind, Booking before, Booking after, String reason) {
    /** One without a reason. */
    public Difference(String visit, String client, String kind, Booking before, Booking after) {
        this(visit, client, kind, before, after, "");
    }

    /** Who comes, and when. The day and the start are empty where the rota gave none. */
    public record Booking(List<String> crew, String day, String start) {
        static final Booking NONE = new Booking(List.of(), "", "");

        private static Booking of(List<OldRow> rows) {
            List<String> crew =
                    rows.stream().map(OldRow::caregiver).distinct().sorted().toList();
            return rows.isEmpty()
                    ? NONE
                    : new Booking(crew, rows.get(0).day(), rows.get(0).start());
        }

        private static Booking of(Problem problem, Plan plan, int visit) {
            List<String> crew = Arrays.stream(plan.crew(visit))
                    .mapToObj(caregiver -> problem.caregiver(caregiver).id())
                    .sorted()
                    .toList();
            Horizon horizon = problem.horizon();
            int start = plan.starts()[visit];
            return crew.isEmpty() ? NONE : new Booking(crew, DayNames.at(horizon, start), horizon.clock(start));
        }

        private boolean isAtAnotherTimeThan(Booking old) {
            return (!old.day.isEmpty() && !old.day.equals(day)) || (!old.start.isEmpty() && !old.start.equals(start));
        }
    }

    /** In the order of the visits' ids; none unless the run is a replan. */
    public static List<Difference> allOf(Outcome outcome) {
        return outcome.input().previous().isEmpty()
                ? List.of()
                : Comparison.of(outcome).changes();
    }

    static List<Difference> find(Outcome outcome) {
        if (outcome.input().previous().isEmpty()) {
            // A few changes to the plan in use are told person by person, as a replan's are.
            Problem problem = outcome.input().problem();
            return outcome.improvements()
                    .flatMap(steps -> outcome.input().current())
                    .map(inUse -> between(rowsOf(problem, inUse), problem, outcome.plan()))
                    .orElse(List.of());
        }
        ChangeReasons reasons = new ChangeReasons(outcome);
        return between(outcome.input().previous().get(), outcome.input().problem(), outcome.plan()).stream()
                .map(change -> new Difference(
                        change.visit,
                        change.client,
                        change.kind,
                        change.before,
                        change.after,
                        reasons.of(change.visit)))
                .toList();
    }

    /** Every caregiver to tell, with the changes that concern them: who comes off a visit, goes on it or stays on it. */
    public static Map<String, List<Difference>> byCaregiver(List<Difference> differences) {
        Map<String, List<Difference>> concerns = new TreeMap<>();
        for (Difference difference : differences) {
            Stream.concat(difference.before.crew().stream(), difference.after.crew().stream())
                    .distinct()
                    .forEach(name -> concerns.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(difference));
        }
        return concerns;
    }

    /** Every client to tell, with their changes. An old rota need not name the client of a cancelled visit. */
    public static Map<String, List<Difference>> byClient(List<Difference> differences) {
        return differences.stream()
                .filter(difference -> !difference.client.isEmpty())
                .collect(Collectors.groupingBy(Difference::client, TreeMap::new, Collectors.toList()));
    }

    private static List<OldRow> rowsOf(Problem problem, Rota rota) {
        return rota.stops().stream()
                .map(stop -> new OldRow(
                        problem.visit(stop.visit()).id(),
                        problem.clients().get(problem.visit(stop.visit()).client()),
                        problem.caregiver(stop.caregiver()).id(),
                        stop.start() == Rota.UNTIMED ? "" : DayNames.at(problem.horizon(), stop.start()),
                        stop.start() == Rota.UNTIMED ? "" : problem.horizon().clock(stop.start())))
                .toList();
    }

    private static List<Difference> between(List<OldRow> previous, Problem problem, Plan plan) {
        Map<String, List<OldRow>> old = previous.stream()
                .filter(row -> !row.caregiver().isEmpty())
                .collect(Collectors.groupingBy(OldRow::visit, HashMap::new, Collectors.toList()));
        List<Difference> differences = new ArrayList<>();
        Set<DayChoice> lacking = problem.missed(plan::serves)
                .mapToObj(visit -> problem.visit(visit).choice())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (int index = 0; index < problem.visits().size(); index++) {
            Visit visit = problem.visit(index);
            Booking before = Booking.of(Objects.requireNonNullElse(old.remove(visit.id()), List.of()));
            Booking after = Booking.of(problem, plan, index);
            String client = problem.clients().get(visit.client());
            boolean isSpare = visit.choice() != null && !lacking.contains(visit.choice());
            kindOf(before, after, isSpare)
                    .ifPresent(kind -> differences.add(new Difference(visit.id(), client, kind, before, after)));
        }
        old.forEach((visit, rows) -> differences.add(
                new Difference(visit, rows.get(0).client(), "cancelled", Booking.of(rows), Booking.NONE)));
        differences.sort(Comparator.comparing(Difference::visit));
        return differences;
    }

    /** A visit is spare if its call has a choice of days, and is served often enough without it. */
    private static Optional<String> kindOf(Booking before, Booking after, boolean isSpare) {
        boolean sameCrew = before.crew().equals(after.crew());
        if (before.crew().isEmpty() || after.crew().isEmpty()) {
            return sameCrew
                    ? Optional.empty()
                    : Optional.of(before.crew().isEmpty() ? "new" : isSpare ? "another day" : "unassigned");
        }
        if (after.isAtAnotherTimeThan(before)) {
            return Optional.of(sameCrew ? "time" : "caregiver and time");
        }
        return sameCrew ? Optional.empty() : Optional.of("caregiver");
    }
}
