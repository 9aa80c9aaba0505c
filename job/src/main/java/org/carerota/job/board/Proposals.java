package org.carerota.job.board;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.model.audit.Fault;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.DayChoice;
import org.carerota.model.problem.Objective;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Travel;
import org.carerota.operators.cover.Edit;
import org.carerota.operators.cover.Situation;
import org.carerota.operators.cover.Taker;
import org.carerota.operators.cover.Way;

/** Puts into JSON what the board offers: who can take a visit, and edits with all that they would change. */
final class Proposals {
    private final DraftView view;
    private final Situation situation;
    private final Problem problem;

    Proposals(DraftView view) {
        this.view = view;
        situation = view.situation();
        problem = situation.problem();
    }

    Map<String, Object> option(Taker taker) {
        Map<String, Object> option = new LinkedHashMap<>();
        option.put("caregiver", problem.caregiver(taker.caregiver()).id());
        if (taker.journey() < Travel.UNREACHABLE) {
            option.put("journey_minutes", problem.horizon().minutes(taker.journey()));
        }
        if (taker.fits()) {
            option.putAll(priced(taker.edit(), taker.addedCost()));
        } else {
            option.put("reason", taker.reason());
        }
        return option;
    }

    List<Map<String, Object>> ways(List<Way> ways) {
        return ways.stream().map(this::way).toList();
    }

    Map<String, Object> way(Way way) {
        Edit edit = way.edit();
        Map<String, Object> json = new LinkedHashMap<>(Map.of("title", way.title()));
        json.putAll(priced(edit, way.effect().addedCost()));
        Map<Integer, String> reasons = reasonsForHoles(edit);
        json.put(
                "changes",
                edit.crews().entrySet().stream()
                        .sorted(Comparator.comparingInt(crew -> Stream.concat(
                                        crew.getValue().stream(), situation.stopsOf(crew.getKey()).stream())
                                .mapToInt(Stop::start)
                                .findFirst()
                                .orElse(0)))
                        .map(crew -> change(crew.getKey(), crew.getValue(), reasons.getOrDefault(crew.getKey(), "")))
                        .toList());
        json.put(
                "broken",
                way.effect().broken().stream().map(this::spell).distinct().toList());
        return json;
    }

    /** By visit that an edit leaves out, unless its call is made on another of its days instead. */
    private Map<Integer, String> reasonsForHoles(Edit edit) {
        List<Integer> holes = edit.crews().keySet().stream()
                .filter(visit -> List.of().equals(edit.crews().get(visit)))
                .toList();
        Map<Integer, String> reasons = new HashMap<>();
        if (!holes.isEmpty()) {
            view.reasons(
                            edit.applyTo(problem, situation.rota()),
                            missed -> holes.stream().anyMatch(hole -> areOneCall(hole, missed)))
                    .forEach((missed, reason) -> holes.stream()
                            .filter(hole -> areOneCall(hole, missed))
                            .forEach(hole -> reasons.put(
                                    hole, hole.equals(missed) ? reason : "It is not made up on another of its days.")));
        }
        return reasons;
    }

    private boolean areOneCall(int visit, int other) {
        DayChoice choice = problem.visit(visit).choice();
        return visit == other
                || (choice != null && choice.equals(problem.visit(other).choice()));
    }

    /** The running cost leaves aside the price of calls that nobody serves, which would drown all else. */
    private Map<String, Object> priced(Edit edit, double addedCost) {
        Objective objective = problem.objective();
        long ofHoles = edit.crews().entrySet().stream()
                .mapToLong(crew -> objective.price(
                                Term.UNASSIGNED, problem.visit(crew.getKey()).priority())
                        * Boolean.compare(
                                crew.getValue().isEmpty(),
                                situation.stopsOf(crew.getKey()).isEmpty()))
                .sum();
        return Map.of(
                "added_cost",
                addedCost,
                "added_running_cost",
                addedCost - objective.cost(ofHoles),
                "late_minutes",
                edit.crews().values().stream()
                        .mapToDouble(this::minutesLate)
                        .max()
                        .orElse(0),
                "rows",
                view.names().rows(edit));
    }

    private Map<String, Object> change(int index, List<Stop> after, String reason) {
        Visit visit = problem.visit(index);
        return Map.of(
                "visit", visit.id(),
                "client", problem.clients().get(visit.client()),
                "day", visit.day(),
                "before", booking(situation.stopsOf(index)),
                "after", booking(after),
                "late_minutes", minutesLate(after),
                "reason", reason);
    }

    private Map<String, Object> booking(List<Stop> stops) {
        return Map.of(
                "crew",
                stops.stream()
                        .map(stop -> problem.caregiver(stop.caregiver()).id())
                        .toList(),
                "start",
                stops.isEmpty() ? "" : problem.horizon().clock(stops.get(0).start()));
    }

    private double minutesLate(List<Stop> stops) {
        return problem.horizon()
                .minutes(stops.stream()
                        .mapToInt(stop -> Math.max(
                                0,
                                stop.start()
                                        - problem.visit(stop.visit()).starts().to()))
                        .max()
                        .orElse(0));
    }

    private String spell(Fault fault) {
        String who = fault.caregiver() == Fault.NONE
                ? ""
                : problem.caregiver(fault.caregiver()).id() + ", ";
        String whom = fault.visits().size() > 2
                ? ""
                : fault.visits().stream()
                        .map(visit -> problem.clients().get(problem.visit(visit).client()) + ", ")
                        .distinct()
                        .collect(Collectors.joining());
        return who + whom + fault.rule() + ": " + fault.detail();
    }
}
