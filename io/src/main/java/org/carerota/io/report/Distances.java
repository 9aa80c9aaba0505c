package org.carerota.io.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.travel.Place;

/** The kilometres of a caregiver's day. Each is NaN where the input does not tell. */
@API(status = INTERNAL)
public record Distances(Problem problem, WorkingDay day) {
    static final double KM_PER_MILE = 1.609344;

    /** Whether people are told distances in miles. Files for programs always have kilometres. */
    static boolean areInMiles(Settings settings) {
        return settings.choice("output.distances", List.of("km", "miles")).equals("miles");
    }

    /** From the visit before; 0 for the day's first, and in someone else's car. */
    public double to(int stop) {
        return stop == 0 || day.ridesTo(stop) ? 0 : km(place(stop - 1), place(stop));
    }

    /** From home to the day's first stop, and back from its last. */
    public double commuteAt(int stop) {
        Caregiver caregiver = problem.caregiver(day.caregiver());
        return (stop == 0 ? km(caregiver.home(), place(stop)) : 0)
                + (stop == day.stops().size() - 1 ? km(place(stop), caregiver.finish()) : 0);
    }

    public double betweenVisits() {
        return IntStream.range(0, day.stops().size()).mapToDouble(this::to).sum();
    }

    /** Whether the length of any journey between two places is known. */
    public static boolean areKnown(Problem problem, List<WorkingDay> days) {
        return days.stream()
                .map(day -> new Distances(problem, day))
                .anyMatch(round -> IntStream.range(0, round.day.stops().size())
                        .anyMatch(stop -> round.to(stop) > 0 || round.commuteAt(stop) > 0));
    }

    private int place(int stop) {
        return problem.visit(day.stops().get(stop).visit()).place();
    }

    private double km(int from, int to) {
        return from == to || from == Place.NOWHERE || to == Place.NOWHERE
                ? 0
                : problem.travel().km(problem.caregiver(day.caregiver()).mode(), from, to);
    }
}
