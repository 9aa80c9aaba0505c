package org.carerota.model.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carerota.model.plan.Rota.Lunch;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Rules;
import org.carerota.model.problem.Shift;

/** Puts each lunch in the first gap between visits that holds it; failing that, before or after the day's visits. */
public final class Lunches {
    private Lunches() {}

    static List<Lunch> fit(Problem problem, List<Stop> stops) {
        Map<Long, List<Stop>> days = stops.stream()
                .filter(stop -> problem.caregiver(stop.caregiver()).needsLunch())
                .sorted(Stop.BY_TIME)
                .collect(Collectors.groupingBy(
                        stop -> (long) stop.caregiver() * problem.horizon().days() + dayOf(problem, stop),
                        TreeMap::new,
                        Collectors.toList()));
        return days.values().stream()
                .flatMap(day -> fitDay(problem, day).stream())
                .toList();
    }

    /** The lunch of one working day, whose stops are given in order. */
    public static Optional<Lunch> fitDay(Problem problem, List<Stop> stops) {
        Caregiver caregiver = problem.caregiver(stops.get(0).caregiver());
        for (int i = 1; i < stops.size(); i++) {
            Stop before = stops.get(i - 1);
            Stop after = stops.get(i);
            int leg = problem.leg(
                    caregiver,
                    problem.visit(before.visit()).place(),
                    problem.visit(after.visit()).place());
            Optional<Lunch> lunch = within(problem, before, before.end(), after.start() - leg, false)
                    .or(() -> within(problem, after, before.end() + leg, after.start(), false));
            if (lunch.isPresent()) {
                return lunch;
            }
        }
        Stop first = stops.get(0);
        Stop last = stops.get(stops.size() - 1);
        int opens = caregiver.shiftsOn(dayOf(problem, first)).stream()
                .mapToInt(Shift::from)
                .min()
                .orElse(0);
        int arrives = opens
                + problem.leg(
                        caregiver,
                        caregiver.home(),
                        problem.visit(first.visit()).place());
        return within(problem, first, arrives, first.start(), true)
                .or(() -> within(problem, last, last.end(), Horizon.NEVER, false));
    }

    private static Optional<Lunch> within(Problem problem, Stop at, int from, int to, boolean asLateAsPossible) {
        Rules rules = problem.rules();
        int day = dayOf(problem, at);
        int midnight = problem.horizon().midnight(day);
        int earliest = Math.max(from, midnight + rules.lunchStarts().from());
        int latest = Math.min(
                to - rules.lunchLength(), midnight + rules.lunchStarts().to());
        int start = asLateAsPossible ? latest : earliest;
        return earliest > latest
                ? Optional.empty()
                : Optional.of(new Lunch(at.caregiver(), day, start, start + rules.lunchLength(), at.visit()));
    }

    private static int dayOf(Problem problem, Stop stop) {
        return problem.caregiver(stop.caregiver()).workingDay(problem.visit(stop.visit()));
    }
}
