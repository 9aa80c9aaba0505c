package org.carerota.io.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;

/** Who rides with whom on the way to each visit, by id. */
final class Lifts {
    private record Seat(int visit, int caregiver) {}

    private final Map<Seat, String> drivers = new HashMap<>();
    private final Map<Seat, List<String>> passengers = new HashMap<>();

    Lifts(Problem problem, List<WorkingDay> days) {
        for (WorkingDay day : days) {
            for (int stop = 0; stop < day.stops().size(); stop++) {
                if (day.ridesTo(stop)) {
                    int visit = day.stops().get(stop).visit();
                    int driver = day.drivers().get(stop);
                    drivers.put(
                            new Seat(visit, day.caregiver()),
                            problem.caregiver(driver).id());
                    passengers
                            .computeIfAbsent(new Seat(visit, driver), seat -> new ArrayList<>())
                            .add(problem.caregiver(day.caregiver()).id());
                }
            }
        }
    }

    Optional<String> driverOf(Stop stop) {
        return Optional.ofNullable(drivers.get(new Seat(stop.visit(), stop.caregiver())));
    }

    List<String> passengersOf(Stop stop) {
        return passengers.getOrDefault(new Seat(stop.visit(), stop.caregiver()), List.of());
    }

    /** Such as "Lift there from Amy", or "Bring Bev by car" for Amy. */
    Optional<String> inWords(Stop stop) {
        return passengersOf(stop).isEmpty()
                ? driverOf(stop).map(driver -> "Lift there from " + driver)
                : Optional.of("Bring " + String.join(" and ", passengersOf(stop)) + " by car");
    }
}
