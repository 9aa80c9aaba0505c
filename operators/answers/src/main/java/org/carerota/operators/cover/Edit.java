package org.carerota.operators.cover;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.problem.Problem;

/**
 * What some visits become. Unlike a {@link Change}, it may break any rule, even that of a crew's size.
 *
 * @param crews by visit, all of its stops: none for one that is left out
 */
public record Edit(Map<Integer, List<Stop>> crews) {
    public static final Edit NONE = new Edit(Map.of());

    public Edit {
        crews = Collections.unmodifiableMap(new TreeMap<>(crews));
    }

    public static Edit of(Problem problem, Change change) {
        Map<Integer, List<Stop>> crews = new HashMap<>();
        int seat = 0;
        for (int i = 0; i < change.visits().length; i++) {
            int visit = change.visits()[i];
            int start = change.starts()[i];
            int staff = problem.visit(visit).staff();
            crews.put(
                    visit,
                    Arrays.stream(change.caregivers(), seat, seat + staff)
                            .filter(caregiver -> caregiver != Plan.NOBODY)
                            .sorted()
                            .mapToObj(caregiver -> Stop.of(problem, visit, caregiver, start))
                            .toList());
            seat += staff;
        }
        return new Edit(crews);
    }

    public static Edit leavingOut(Collection<Integer> visits) {
        return new Edit(visits.stream().collect(Collectors.toMap(visit -> visit, visit -> List.of())));
    }

    /** This edit, and another after it. */
    public Edit then(Edit later) {
        Map<Integer, List<Stop>> both = new HashMap<>(crews);
        both.putAll(later.crews);
        return new Edit(both);
    }

    public Stream<Stop> stops() {
        return crews.values().stream().flatMap(List::stream);
    }

    public Rota applyTo(Problem problem, Rota rota) {
        return new Rota(Stream.concat(rota.stops().stream().filter(stop -> !crews.containsKey(stop.visit())), stops())
                        .sorted(Comparator.comparingInt(Stop::visit).thenComparingInt(Stop::caregiver))
                        .toList())
                .withLunches(problem);
    }
}
