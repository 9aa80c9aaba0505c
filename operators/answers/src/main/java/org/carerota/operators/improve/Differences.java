package org.carerota.operators.improve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Visit;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/** The visits in which a target differs from a state, and the parts of them that might be taken by themselves. */
final class Differences {
    /** By visit: how many of its rows differ. */
    final int[] rows;

    final Plan target;

    private final State state;
    private final int[] differing;

    // The differing visits by what they touch, in the state or in the target.
    private final Map<Integer, List<Integer>> byRoute = new TreeMap<>();
    private final Map<Integer, List<Integer>> byCaregiver = new TreeMap<>();
    private final Map<Integer, List<Integer>> byClient = new TreeMap<>();

    private final Map<Integer, List<Integer>> routesOf = new HashMap<>();
    private final Map<Integer, List<Integer>> needs = new HashMap<>();

    Differences(State state, Plan target) {
        this.state = state;
        this.target = target;
        Baseline present = new Baseline(state.plan());
        rows = IntStream.range(0, state.visits.count)
                .map(visit -> present.changedRows(visit, target))
                .toArray();
        differing =
                IntStream.range(0, rows.length).filter(visit -> rows[visit] > 0).toArray();
        for (int visit : differing) {
            int[] crews = IntStream.concat(Arrays.stream(present.plan().crew(visit)), Arrays.stream(target.crew(visit)))
                    .distinct()
                    .toArray();
            for (int caregiver : crews) {
                enter(byRoute, state.shifts.routeFor(visit, caregiver), visit);
                enter(routesOf, visit, state.shifts.routeFor(visit, caregiver));
                enter(byCaregiver, caregiver, visit);
            }
            enter(byClient, state.visits.client[visit], visit);
        }
        Arrays.stream(differing).forEach(visit -> needs.put(visit, findNeeds(visit)));
    }

    /**
     * Each visit, each series, each client's visits and each day's, with all that must make way for them. Then, for
     * parts that hold only together, all that is connected through days, through caregivers, and at last everything.
     */
    List<int[]> parts() {
        Set<List<Integer>> parts = new LinkedHashSet<>();
        for (int visit : differing) {
            parts.add(closure(List.of(visit), this::needs));
            parts.add(closure(among(state.rules.advice.fellows(visit)).toList(), this::needs));
        }
        Stream.concat(byRoute.values().stream(), byClient.values().stream())
                .forEach(visits -> parts.add(closure(visits, this::needs)));
        parts.addAll(components(visit ->
                Stream.concat(needs(visit), routesOf(visit).flatMap(route -> listed(byRoute, route)))));
        parts.addAll(components(visit -> Stream.concat(needs(visit), colleagues(visit))));
        parts.add(Arrays.stream(differing).boxed().toList());
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .map(part -> part.stream().mapToInt(visit -> visit).toArray())
                .toList();
    }

    /** The differing visits whose price may depend on this one. */
    Stream<Integer> related(int visit) {
        return Stream.concat(colleagues(visit), listed(byClient, state.visits.client[visit]));
    }

    /** Some visits as a plan has them. */
    static Change asIn(Plan plan, int[] visits) {
        int[] seats = plan.firstSeat();
        return new Change(
                visits,
                Arrays.stream(visits)
                        .flatMap(visit -> Arrays.stream(plan.caregivers(), seats[visit], seats[visit + 1]))
                        .toArray(),
                Arrays.stream(visits).map(visit -> plan.starts()[visit]).toArray());
    }

    /** Those that stand where it goes, and those that are bound to it. */
    private List<Integer> findNeeds(int visit) {
        VisitTable visits = state.visits;
        List<Integer> found = new ArrayList<>();
        for (int caregiver : target.crew(visit)) {
            listed(byRoute, state.shifts.routeFor(visit, caregiver))
                    .filter(other ->
                            state.routes.seatOf(other, caregiver) != Routes.NONE && clash(visit, other, caregiver))
                    .forEach(found::add);
        }
        int[] ties = visits.ties[visit];
        among(IntStream.range(0, ties.length / 3).map(tie -> ties[3 * tie]).toArray())
                .forEach(found::add);
        among(state.rules.advice.alternatives(visit)).forEach(found::add);
        if (visits.group[visit] != Visit.NO_GROUP) {
            among(visits.groups[visits.group[visit]]).forEach(found::add);
        }
        return found;
    }

    private boolean clash(int arriving, int standing, int caregiver) {
        int start = target.starts()[arriving];
        int free = start + state.visits.duration[arriving] + state.legs.between(caregiver, arriving, standing);
        return free > state.routes.start(standing)
                && state.routes.end(standing) + state.legs.between(caregiver, standing, arriving) > start;
    }

    private List<List<Integer>> components(IntFunction<Stream<Integer>> links) {
        List<List<Integer>> components = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int visit : differing) {
            if (!seen.contains(visit)) {
                components.add(closure(List.of(visit), links));
                seen.addAll(components.get(components.size() - 1));
            }
        }
        return components;
    }

    private static List<Integer> closure(List<Integer> seeds, IntFunction<Stream<Integer>> links) {
        Set<Integer> reached = new TreeSet<>(seeds);
        Deque<Integer> open = new ArrayDeque<>(seeds);
        while (!open.isEmpty()) {
            links.apply(open.pop()).filter(reached::add).forEach(open::push);
        }
        return List.copyOf(reached);
    }

    private Stream<Integer> needs(int visit) {
        return listed(needs, visit);
    }

    private Stream<Integer> routesOf(int visit) {
        return listed(routesOf, visit);
    }

    private Stream<Integer> colleagues(int visit) {
        return routesOf(visit).flatMap(route -> listed(byCaregiver, state.shifts.caregiverOf[route]));
    }

    private Stream<Integer> among(int[] visits) {
        return Arrays.stream(visits).filter(visit -> rows[visit] > 0).boxed();
    }

    private static Stream<Integer> listed(Map<Integer, List<Integer>> lists, int key) {
        return lists.getOrDefault(key, List.of()).stream();
    }

    private static void enter(Map<Integer, List<Integer>> lists, int key, int item) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
    }
}
