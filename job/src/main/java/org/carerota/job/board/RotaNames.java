package org.carerota.job.board;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.io.table.Text;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.cover.Edit;

/** Turns the names and times of rows into a problem's numbers, and back. */
final class RotaNames {
    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");
    /** As in a rota's file, a start lies on another day than its visit only if that is so near its window. */
    private static final int FURTHEST_ACROSS_MIDNIGHT = 6 * 60;

    private final Problem problem;
    private final Map<String, Integer> visits = new HashMap<>();
    private final Map<String, Integer> caregivers = new HashMap<>();
    private final Map<String, Integer> clients = new HashMap<>();

    RotaNames(Problem problem) {
        this.problem = problem;
        problem.visits().forEach(visit -> visits.put(visit.id(), visits.size()));
        problem.caregivers().forEach(caregiver -> caregivers.put(caregiver.id(), caregivers.size()));
        problem.clients().forEach(client -> clients.put(client, clients.size()));
    }

    int visit(String id) {
        return known(visits, "visit", id);
    }

    int caregiver(String id) {
        return known(caregivers, "caregiver", id);
    }

    int client(String id) {
        return known(clients, "client", id);
    }

    Set<Integer> visitsAmong(Collection<String> ids) {
        return ids.stream().filter(visits::containsKey).map(this::visit).collect(Collectors.toSet());
    }

    /** Without the rows of visits that the problem does not have, since their client is away. */
    Rota rota(List<RotaRow> rows) {
        return edit(rows.stream()
                        .filter(row -> visits.containsKey(row.visit()) && caregivers.containsKey(row.caregiver()))
                        .toList())
                .applyTo(problem, new Rota(List.of()));
    }

    Edit edit(List<RotaRow> rows) {
        Map<Integer, List<Stop>> crews = new HashMap<>();
        for (RotaRow row : rows) {
            int visit = visit(row.visit());
            List<Stop> crew = crews.computeIfAbsent(visit, key -> new ArrayList<>());
            if (!row.caregiver().isEmpty()) {
                crew.add(Stop.of(problem, visit, caregiver(row.caregiver()), start(problem.visit(visit), row.start())));
            }
        }
        return new Edit(crews);
    }

    List<RotaRow> rows(Edit edit) {
        return edit.crews().entrySet().stream()
                .flatMap(crew -> crew.getValue().isEmpty()
                        ? Stream.of(new RotaRow(problem.visit(crew.getKey()).id(), "", ""))
                        : crew.getValue().stream().map(this::row))
                .toList();
    }

    List<RotaRow> rows(Rota rota) {
        return rota.stops().stream().map(this::row).toList();
    }

    private RotaRow row(Stop stop) {
        return new RotaRow(
                problem.visit(stop.visit()).id(),
                problem.caregiver(stop.caregiver()).id(),
                problem.horizon().clock(stop.start()));
    }

    private int start(Visit visit, String clock) {
        Matcher parts = CLOCK.matcher(clock);
        if (!parts.matches()) {
            throw new Refusal("The start of %s is %s. Give it as HH:MM, such as 09:30."
                    .formatted(Text.quote(visit.id()), Text.quote(clock)));
        }
        Horizon horizon = problem.horizon();
        int sameDay = horizon.midnight(visit.day())
                + horizon.ticks(60 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)));
        return Stream.of(sameDay, sameDay + horizon.midnight(1), sameDay - horizon.midnight(1))
                .filter(start ->
                        start == sameDay || visit.starts().distanceTo(start) <= horizon.ticks(FURTHEST_ACROSS_MIDNIGHT))
                .min(Comparator.comparingInt(visit.starts()::distanceTo))
                .orElseThrow();
    }

    private static int known(Map<String, Integer> ids, String noun, String id) {
        Integer index = ids.get(id);
        if (index == null) {
            throw new Refusal("There is no %s %s.".formatted(noun, Text.quote(id)));
        }
        return index;
    }
}
