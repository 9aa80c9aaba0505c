package org.carerota.model.plan;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.travel.Traffic;

/** The journeys of a rota, in plain code. */
@API(status = INTERNAL)
public final class RotaItinerary implements Itinerary {
    private final Problem problem;
    private final Map<Integer, List<Integer>> crews = new HashMap<>();

    public RotaItinerary(Problem problem, List<Rota.Stop> stops) {
        this.problem = problem;
        if (problem.caregivers().stream().anyMatch(Caregiver::takesLifts)) {
            stops.forEach(stop -> crews.computeIfAbsent(stop.visit(), visit -> new ArrayList<>())
                    .add(stop.caregiver()));
        }
    }

    @Override
    public int orHome(int caregiver, int fromVisit, int toVisit) {
        int driver = driver(caregiver, fromVisit, toVisit);
        return alone(driver == Plan.NOBODY ? caregiver : driver, fromVisit, toVisit);
    }

    @Override
    public int driver(int caregiver, int fromVisit, int toVisit) {
        if (!problem.caregiver(caregiver).takesLifts()) {
            return Plan.NOBODY;
        }
        return crews.getOrDefault(fromVisit, List.of()).stream()
                .filter(crews.getOrDefault(toVisit, List.of())::contains)
                .filter(other -> Itinerary.turnToDrive(problem, other) < Itinerary.turnToDrive(problem, caregiver))
                .min(Comparator.comparingInt(other -> Itinerary.turnToDrive(problem, other)))
                .filter(other -> alone(other, fromVisit, toVisit) <= alone(caregiver, fromVisit, toVisit))
                .orElse(Plan.NOBODY);
    }

    private int alone(int index, int fromVisit, int toVisit) {
        if (fromVisit == HOME && toVisit == HOME) {
            return 0;
        }
        Caregiver caregiver = problem.caregiver(index);
        int from =
                fromVisit == HOME ? caregiver.home() : problem.visit(fromVisit).place();
        int to = toVisit == HOME ? caregiver.finish() : problem.visit(toVisit).place();
        Traffic traffic = problem.visit(toVisit == HOME ? fromVisit : toVisit).traffic();
        return Traffic.slow(problem.leg(caregiver, from, to), traffic.factor(caregiver.mode()));
    }
}
