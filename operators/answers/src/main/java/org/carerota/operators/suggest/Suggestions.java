package org.carerota.operators.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.internal.ClientOptions;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.operators.explain.Reasons;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.rules.Advice;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Mending;
import org.carerota.operators.state.State;

/** Finds, for each client whom a rota does not fully serve, a few different ways to serve them. */
public final class Suggestions {
    /** The parts of a client's effort that go into the first option, the second and the third. */
    private static final double[] SHARES = {0.5, 0.3, 0.2};

    /** The part of an option's effort in which other visits may shift. */
    private static final double SHARE_WITH_SHIFTS = 0.3;

    private static final int LEAST_EFFORT_PER_SEAT = 30;

    /** One visit has only so many places to go. */
    private static final int MOST_EFFORT_PER_SEAT = 3000;

    private final Problem problem;
    private final Plan standing;
    private final long seed;
    private final long effortPerSeat;
    private final Map<Integer, int[]> openByClient = new TreeMap<>();

    /** What stands keeps its start here, so that the gaps in the rota are found first, and quickly. */
    private final State rigid;

    private final State flexible;

    /**
     * @param problem a replan of the rota, so that changes have their price
     * @param effort how many times a visit is tried somewhere, over all clients
     */
    public Suggestions(Problem problem, Plan rota, long effort, long seed) {
        this.problem = problem;
        this.seed = seed;
        flexible = State.of(problem, rota);
        if (!flexible.isValid()) {
            Mending.mend(new Toolkit(flexible, new Dice(seed)));
        }
        standing = flexible.plan();
        int[] open = IntStream.range(0, flexible.visits.count)
                .filter(visit -> !standing.serves(visit) && isOpen(flexible, visit))
                .toArray();
        Arrays.stream(open)
                .boxed()
                .collect(Collectors.groupingBy(visit -> flexible.visits.client[visit]))
                .forEach((client, visits) -> openByClient.put(
                        client, visits.stream().mapToInt(visit -> visit).toArray()));
        effortPerSeat =
                Math.max(LEAST_EFFORT_PER_SEAT, Math.min(MOST_EFFORT_PER_SEAT, effort / Math.max(1, seats(open))));
        rigid = State.of(withStartsFixed(), standing);
    }

    /** The rota, less the rows that break a rule. Options are changes to it. */
    public Plan standing() {
        return standing;
    }

    /** Those who have a visit that is not served. */
    public List<Integer> clients() {
        return List.copyOf(openByClient.keySet());
    }

    /** The answer does not depend on which clients were asked about before. */
    public ClientOptions of(int client) {
        int[] open = open(client);
        Dice dice = new Dice(seed + client);
        Likeness likeness = new Likeness(problem, open);
        ClientWalk inGaps = new ClientWalk(new Toolkit(rigid, dice), open, likeness);
        ClientWalk withShifts = new ClientWalk(new Toolkit(flexible, dice), open, likeness);
        List<Integer> asked = Arrays.stream(open).boxed().toList();
        List<Change> options = new ArrayList<>();
        for (double share : SHARES) {
            double effort = share * effortPerSeat * seats(open);
            ClientWalk.Found found = withShifts.from(
                    inGaps.from(standing, effort * (1 - SHARE_WITH_SHIFTS)).plan(), effort * SHARE_WITH_SHIFTS);
            Change change = Change.between(standing, found.plan());
            if (!found.servesAll() && options.isEmpty()) {
                Map<Integer, String> fixes = Reasons.of(problem, found.plan(), asked::contains);
                return new ClientOptions(client, asked, List.of(), Optional.of(change), fixes);
            }
            if (found.servesAll() && found.differs()) {
                options.add(change);
                likeness.avoid(found.plan());
            }
        }
        return new ClientOptions(client, asked, options, Optional.empty(), Map.of());
    }

    /** A plan in which earlier options are taken, with this one too; or empty if they are in each other's way. */
    public Optional<Plan> taking(Change option, Plan plan) {
        Set<Integer> touched =
                Arrays.stream(Change.between(standing, plan).visits()).boxed().collect(Collectors.toSet());
        Plan both = option.applyTo(plan);
        int mark = flexible.mark();
        flexible.apply(Change.between(standing, both));
        boolean fits = flexible.settle() && Arrays.stream(option.visits()).noneMatch(touched::contains);
        flexible.undo(mark);
        return fits ? Optional.of(both) : Optional.empty();
    }

    /** A plan in which earlier options are taken, with the best way to serve a client that is left; if any is. */
    public Optional<Plan> serving(int client, Plan plan) {
        int[] open = open(client);
        Toolkit kit = new Toolkit(flexible, new Dice(seed + client));
        ClientWalk.Found found = new ClientWalk(kit, open, new Likeness(problem, open))
                .from(plan, SHARES[0] * effortPerSeat * seats(open));
        return Optional.of(found).filter(ClientWalk.Found::servesAll).map(ClientWalk.Found::plan);
    }

    /** A day that is too near a chosen one is open too, since that one may give way. */
    private static boolean isOpen(State state, int visit) {
        Advice advice = state.rules.advice;
        return advice.isWanted(visit)
                || Arrays.stream(advice.alternatives(visit))
                        .anyMatch(other -> !state.routes.serves(other) && advice.isWanted(other));
    }

    private int[] open(int client) {
        return openByClient.getOrDefault(client, new int[0]);
    }

    private int seats(int[] visits) {
        return Arrays.stream(visits).map(visit -> problem.visit(visit).staff()).sum();
    }

    private Problem withStartsFixed() {
        List<Visit> visits = new ArrayList<>(problem.visits());
        for (int index = 0; index < visits.size(); index++) {
            if (standing.serves(index)) {
                visits.set(
                        index,
                        visits.get(index)
                                .edit()
                                .starts(Window.at(standing.starts()[index]))
                                .build());
            }
        }
        return problem.with(visits, problem.caregivers());
    }
}
