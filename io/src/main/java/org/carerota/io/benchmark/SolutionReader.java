package org.carerota.io.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Lunch;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;

/** Reads the routes of a solution as they stand, broken rules included. */
final class SolutionReader {
    private final Problem problem;
    private final Map<String, Integer> caregivers;
    private final Map<String, List<Integer>> visitsOfPatient = new HashMap<>();
    private final Set<Integer> routed = new HashSet<>();
    private final Set<Integer> served = new HashSet<>();
    private final List<Stop> stops = new ArrayList<>();
    private final List<Lunch> lunches = new ArrayList<>();

    SolutionReader(Problem problem) {
        this.problem = problem;
        caregivers = Benchmarks.indexOf(
                problem.caregivers().stream().map(Caregiver::id).toList());
        for (int visit = 0; visit < problem.visits().size(); visit++) {
            visitsOfPatient
                    .computeIfAbsent(Solutions.patient(problem, visit), id -> new ArrayList<>())
                    .add(visit);
        }
    }

    Rota read(Field solution) {
        solution.get("routes").forEachItem(this::readRoute);
        Set<Integer> visited =
                served.stream().map(visit -> problem.visit(visit).client()).collect(Collectors.toSet());
        // Lunch is at a patient's only if somebody calls there.
        lunches.replaceAll(lunch -> lunch.atVisit() == Lunch.AT_HOME
                        || visited.contains(problem.visit(lunch.atVisit()).client())
                ? lunch
                : new Lunch(lunch.caregiver(), 0, lunch.start(), lunch.end(), Lunch.AT_HOME));
        return new Rota(stops, lunches);
    }

    private void readRoute(Field route) {
        Field id = route.get("caregiver_id", "caregiver");
        int caregiver = id.among(caregivers, "caregiver");
        if (!routed.add(caregiver)) {
            throw id.mistake("this caregiver has a route already. Join the two.");
        }
        if (route.get("locations").isGiven()) {
            route.get("locations").forEachItem(location -> readStop(caregiver, location));
        }
    }

    private void readStop(int caregiver, Field location) {
        int start =
                location.get("start_service_time", "arrival_time", "start_time").signedTicks();
        int end = location.get("end_service_time", "departure_time", "end_time").signedTicks();
        Field patient = location.get("patient", "patient_id");
        Field service = location.get("service", "service_id");
        if (service.text().equals(Solutions.LUNCH)) {
            List<Integer> there = visitsOfPatient.getOrDefault(patient.json().asText(), List.of(Lunch.AT_HOME));
            lunches.add(new Lunch(caregiver, 0, start, end, there.get(0)));
            return;
        }
        int visit = patient.among(visitsOfPatient, "patient").stream()
                .filter(candidate -> Solutions.service(problem, candidate).equals(service.text()))
                .min(Comparator.comparing(served::contains))
                .orElseThrow(() -> service.mistake("%s does not need %s. Is this the solution of another instance?"
                        .formatted(patient.json(), service.json())));
        served.add(visit);
        stops.add(new Stop(visit, caregiver, start, end));
    }
}
