package org.carerota.model.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.apiguardian.api.API;

/** Two visits that a plan could put too close together, in the order of their windows. */
@API(status = INTERNAL)
public record TooClose(int first, int second) {
    private static final Comparator<Visit> BY_WINDOW = Comparator.<Visit>comparingInt(
                    visit -> visit.starts().from() + visit.starts().to())
            .thenComparingInt(visit -> visit.preferred().from());

    /** A fix may propose a start that is so far outside its window. */
    public static final int LEEWAY_MINUTES = 60;

    /** The pairs whose {@link Dose}s their windows do not keep apart, even with that leeway. */
    public static List<TooClose> doses(Problem problem) {
        int leeway = problem.horizon().ticks(LEEWAY_MINUTES);
        return pairs(
                problem,
                visit -> visit.dose() == null ? -1 : visit.client(),
                (first, second) -> second.starts().from() - first.starts().to() - leeway < doseGap(first, second));
    }

    /** The pairs, in different weeks, of which a {@link Spacing} allows only one. */
    public static List<TooClose> days(Problem problem) {
        Horizon horizon = problem.horizon();
        return pairs(
                problem,
                visit -> visit.spacing() == null ? -1 : visit.spacing().call(),
                (first, second) -> horizon.weekOf(first.day()) != horizon.weekOf(second.day())
                        && Math.abs(second.day() - first.day())
                                < Objects.requireNonNull(first.spacing()).minDaysApart());
    }

    /** The least time from the start of one dose to that of a later one. */
    public static int doseGap(Visit earlier, Visit later) {
        return Objects.requireNonNull(earlier.dose()).gapTo(Objects.requireNonNull(later.dose()));
    }

    private static List<TooClose> pairs(Problem problem, ToIntFunction<Visit> key, BiPredicate<Visit, Visit> areClose) {
        Map<Integer, List<Integer>> sets = new TreeMap<>();
        for (int index = 0; index < problem.visits().size(); index++) {
            int set = key.applyAsInt(problem.visit(index));
            if (set >= 0) {
                sets.computeIfAbsent(set, absent -> new ArrayList<>()).add(index);
            }
        }
        List<TooClose> pairs = new ArrayList<>();
        for (List<Integer> set : sets.values()) {
            set.sort(Comparator.comparing(problem::visit, BY_WINDOW));
            for (int i = 0; i < set.size(); i++) {
                for (int later : set.subList(i + 1, set.size())) {
                    if (areClose.test(problem.visit(set.get(i)), problem.visit(later))) {
                        pairs.add(new TooClose(set.get(i), later));
                    }
                }
            }
        }
        return pairs;
    }
}
