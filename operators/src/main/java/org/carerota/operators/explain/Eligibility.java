package org.carerota.operators.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** Who may serve a visit, time aside. A client's visits mostly ask the same, so the answers are kept. */
final class Eligibility {
    /**
     * Caregivers, those who live nearest first.
     *
     * @param barred those who would be allowed with another skill, area or pin; never one whom the client refuses
     * @param shortage why too few are allowed
     */
    record Pool(int[] allowed, int[] barred, Optional<String> shortage) {}

    private record Demand(
            int client,
            int place,
            int staff,
            Map<String, Integer> skills,
            String area,
            List<Integer> pinned,
            @Nullable List<Integer> only,
            List<Integer> favourites) {}

    private static final int POOLS_KEPT = 64;

    private final Problem problem;
    private final Map<Demand, Pool> pools = new HashMap<>();

    Eligibility(Problem problem) {
        this.problem = problem;
    }

    Pool of(Visit visit) {
        if (pools.size() > POOLS_KEPT) {
            pools.clear();
        }
        Demand demand = new Demand(
                visit.client(),
                visit.place(),
                visit.staff(),
                visit.skills(),
                visit.area(),
                visit.pinned(),
                visit.only(),
                visit.favourites());
        return pools.computeIfAbsent(demand, unused -> sift(visit));
    }

    private Pool sift(Visit visit) {
        IntStream.Builder allowed = IntStream.builder();
        IntStream.Builder barred = IntStream.builder();
        for (int caregiver : nearestFirst(visit.place())) {
            if (problem.allows(visit, caregiver)) {
                allowed.add(caregiver);
            } else if (visit.only() == null
                    && !Bar.REFUSAL.stops(problem, visit, caregiver)
                    && !Bar.PREFERENCE.stops(problem, visit, caregiver)) {
                barred.add(caregiver);
            }
        }
        int[] pool = allowed.build().toArray();
        return new Pool(
                pool,
                barred.build().toArray(),
                badPin(visit).or(() -> pool.length < visit.staff() ? Optional.of(shortage(visit)) : Optional.empty()));
    }

    private int[] nearestFirst(int place) {
        long[] keys = new long[problem.caregivers().size()];
        Arrays.setAll(keys, index -> {
            Caregiver caregiver = problem.caregiver(index);
            return ((long) problem.leg(caregiver, caregiver.home(), place) << 32) | index;
        });
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private Optional<String> badPin(Visit visit) {
        return visit.pinned().stream()
                .flatMap(pinned -> Arrays.stream(Bar.values())
                        .filter(bar -> bar.stops(problem, visit, pinned))
                        .map(bar -> Words.pinnedTo(problem, pinned, bar.failing(visit, problem.caregiver(pinned)))))
                .findFirst();
    }

    /** Applies one bar after another, and tells of the one that leaves too few. */
    private String shortage(Visit visit) {
        int[] left = IntStream.range(0, problem.caregivers().size()).toArray();
        List<String> passed = new ArrayList<>();
        for (Bar bar : Bar.values()) {
            int[] passing = Arrays.stream(left)
                    .filter(caregiver -> !bar.stops(problem, visit, caregiver))
                    .toArray();
            if (passing.length == left.length) {
                continue;
            }
            if (passing.length == 0 && bar == Bar.REFUSAL) {
                return "the client refuses (affinity 0) every caregiver%s: %s"
                        .formatted(Words.who(passed), Words.caregivers(problem, left));
            }
            if (passing.length < visit.staff()) {
                return Words.tooFew(problem, visit, passing, Words.who(passed), bar.passing(visit));
            }
            passed.add(bar.passing(visit));
            left = passing;
        }
        return "it needs a crew of %d, and the staff is %d".formatted(visit.staff(), left.length);
    }
}
