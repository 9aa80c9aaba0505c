package org.carerota.model.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.model.plan.Itinerary;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.RotaItinerary;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Clause;
import org.carerota.model.problem.Problem;

/** Tells of a rota that has no time for its journeys only because those who ride together are not known to. */
@API(status = INTERNAL)
public final class MissedLifts {
    private MissedLifts() {}

    public static Optional<String> warning(Problem problem, Verdict verdict) {
        if (verdict.valid()) {
            return Optional.empty();
        }
        List<Caregiver> willing = problem.caregivers().stream()
                .map(caregiver -> caregiver.edit().takesLifts(true).build())
                .toList();
        Itinerary withLifts = new RotaItinerary(
                problem.with(problem.visits(), willing),
                verdict.days().stream().flatMap(day -> day.stops().stream()).toList());
        List<String> passengers = verdict.days().stream()
                .filter(day -> IntStream.range(1, day.stops().size())
                        .anyMatch(stop -> needsLift(problem, day, stop, withLifts)))
                .map(day -> problem.caregiver(day.caregiver()).id())
                .distinct()
                .toList();
        return passengers.stream()
                .findFirst()
                .map(first ->
                        ("%s would be on time between double-ups only in a colleague's car. If they do ride along,"
                                        + " write yes in the column takes_lifts of the caregivers, or set rules.takes_lifts=true for all.")
                                .formatted(
                                        passengers.size() == 1
                                                ? first
                                                : first + " and " + (passengers.size() - 1) + " more"));
    }

    private static boolean needsLift(Problem problem, WorkingDay day, int stop, Itinerary withLifts) {
        Rota.Stop from = day.stops().get(stop - 1);
        Rota.Stop to = day.stops().get(stop);
        int longest = Math.min(
                to.start() - from.end(),
                problem.caregiver(day.caregiver()).contract().get(Clause.MAX_LEG_MINUTES));
        return day.legs().get(stop) > longest && withLifts.orHome(day.caregiver(), from.visit(), to.visit()) <= longest;
    }
}
