package org.carerota.model.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Rota.Lunch;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Window;

/**
 * Puts each lunch in the first gap between visits that holds it; failing that, before or after the day's visits. It
 * begins as early as it may: on reaching the next visit or, if that would be too late, before leaving for it.
 */
public final class Lunches {
    public static final int NO_ROOM = -1;

    private Lunches() {}

    static List<Lunch> fit(Problem problem, List<Stop> stops) {
        Map<List<Integer>, List<Stop>> days = stops.stream()
                .filter(stop -> problem.caregiver(stop.caregiver()).needsLunch())
                .sorted(Stop.BY_TIME)
                .collect(Collectors.groupingBy(stop -> List.of(
                        stop.caregiver(),
                        problem.caregiver(stop.caregiver()).workingDay(problem.visit(stop.visit())))));
        Itinerary itinerary = new RotaItinerary(problem, stops);
        List<Lunch> lunches = new ArrayList<>();
        for (int caregiver = 0; caregiver < problem.caregivers().size(); caregiver++) {
            for (int day = 0;
                    problem.caregiver(caregiver).needsLunch()
                            && day < problem.horizon().days();
                    day++) {
                fitDay(problem, itinerary, caregiver, day, days.getOrDefault(List.of(caregiver, day), List.of()))
                        .ifPresent(lunches::add);
            }
        }
        return lunches;
    }

    /** Someone whose day begins after the hours for lunch is owed none, unless rounds are judged as the benchmarks do. */
    public static boolean isOwed(Problem problem, int caregiver, int day) {
        List<Shift> shifts = problem.caregiver(caregiver).needsLunch()
                ? problem.caregiver(caregiver).shiftsOn(day)
                : List.of();
        return !shifts.isEmpty()
                && (problem.rules().shiftCoversCommute()
                        || shifts.get(0).from() - problem.horizon().midnight(day)
                                <= problem.rules().lunchStarts().to());
    }

    /** The lunch of one day with a shift, whose stops are given in order. Without any, it is taken at home. */
    public static Optional<Lunch> fitDay(Problem problem, int caregiver, int day, List<Stop> stops) {
        return fitDay(problem, new RotaItinerary(problem, stops), caregiver, day, stops);
    }

    /** The same, where the rest of the plan may give lifts. */
    public static Optional<Lunch> fitDay(
            Problem problem, Itinerary itinerary, int caregiver, int day, List<Stop> stops) {
        List<Shift> shifts = problem.caregiver(caregiver).shiftsOn(day);
        if (shifts.isEmpty()) {
            return Optional.empty();
        }
        List<Stop> round = new ArrayList<>(stops);
        round.add(
                0,
                new Stop(
                        Lunch.AT_HOME,
                        caregiver,
                        shifts.get(0).from(),
                        shifts.get(0).from()));
        round.add(new Stop(round.get(stops.size()).visit(), caregiver, Horizon.NEVER, Horizon.NEVER));
        return IntStream.concat(IntStream.range(1, stops.size()), IntStream.of(0, stops.size()))
                .mapToObj(gap -> between(problem, itinerary, day, round.get(gap), round.get(gap + 1)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /**
     * How long a caregiver waits for lunch to begin, or {@link #NO_ROOM}.
     *
     * @param free when the gap begins
     * @param leg the travel that the gap holds too
     * @param until when the gap ends
     */
    public static int delay(Window starts, int length, int free, int leg, int until) {
        int ready = travelsFirst(starts, free, leg) ? free + leg : free;
        int delay = Math.max(0, starts.from() - ready);
        return ready + delay <= starts.to() && free + leg + delay + length <= until ? delay : NO_ROOM;
    }

    private static boolean travelsFirst(Window starts, int free, int leg) {
        return free + leg <= starts.to();
    }

    private static Optional<Lunch> between(Problem problem, Itinerary itinerary, int day, Stop before, Stop after) {
        Rules rules = problem.rules();
        int midnight = problem.horizon().midnight(day);
        Window starts = new Window(
                midnight + rules.lunchStarts().from(),
                midnight + rules.lunchStarts().to());
        int leg = before.visit() == after.visit()
                ? 0
                : itinerary.orHome(before.caregiver(), before.visit(), after.visit());
        int delay = delay(starts, rules.lunchLength(), before.end(), leg, after.start());
        if (delay == NO_ROOM) {
            return Optional.empty();
        }
        boolean onArrival = travelsFirst(starts, before.end(), leg);
        int start = before.end() + (onArrival ? leg : 0) + delay;
        return Optional.of(new Lunch(
                before.caregiver(), day, start, start + rules.lunchLength(), (onArrival ? after : before).visit()));
    }
}
