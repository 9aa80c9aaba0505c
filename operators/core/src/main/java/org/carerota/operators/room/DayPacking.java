package org.carerota.operators.room;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/**
 * Shares a day's visits anew among its caregivers, at the starts that they have, so that fewer are left out. The
 * {@link Auction} knows shifts, travel, breaks and who may serve whom. Whoever then breaks another rule is given less
 * freedom, and the day is packed again.
 */
final class DayPacking {
    private static final int MOST_CAREGIVERS = 64;
    private static final int MOST_LEFT_OUT = 200;
    private static final int MOST_AUCTIONS = 6;

    /** In ordinary calls: enough to leave alone what need not change. */
    private static final double FOR_KEEPING = 0.001;

    /** In ordinary calls: of one that cannot change hands without the rest of its group. */
    private static final double FOR_GROUPED = 4;

    private static final int PAIRS_PER_EVALUATION = 200;

    /** Where a caregiver may take visits on. */
    private enum Freedom {
        SHIFTS,
        OWN_HOURS,
        OWN_VISITS
    }

    private final Toolkit kit;
    private final State state;
    private final VisitTable visits;
    private final Plan before;
    private final double ordinaryAbsence;

    // The routes that take part, and what each must keep to.
    private final int[] routes;
    private final Freedom[] freedom;
    private final int[] rests;

    /** The visits that nobody may take on. */
    private final Set<Integer> bound = new HashSet<>();

    /** The visits that take part, in the order of their ends. A <i>call</i> is a place in this list. */
    private final int[] calls;

    // By call: its start, and how many of its seats are shared out.
    private final int[] starts;
    private final int[] staff;

    /** Of the day of a visit that is left out, with the caregivers nearest to it. */
    DayPacking(Toolkit kit, int visit, int[] leftOut) {
        this.kit = kit;
        state = kit.state;
        visits = state.visits;
        before = state.plan();
        ordinaryAbsence = state.visitMeter.absencePrice(visit);
        routes = routesNear(visit);
        freedom = new Freedom[routes.length];
        Arrays.fill(freedom, Freedom.SHIFTS);
        rests = Arrays.stream(routes).map(this::restOwed).toArray();
        Map<Integer, Integer> seats = new TreeMap<>();
        Arrays.stream(routes).flatMap(this::visitsOf).forEach(served -> seats.merge(served, 1, Integer::sum));
        int anyone = state.shifts.caregiverOf[routes.length == 0 ? 0 : routes[0]];
        Arrays.stream(leftOut)
                .filter(other -> visits.day[other] == visits.day[visit])
                .boxed()
                .sorted(Comparator.comparingInt(other -> state.legs.between(anyone, visit, other)))
                .limit(MOST_LEFT_OUT)
                .forEach(other -> {
                    seats.put(other, visits.staff(other));
                    before.starts()[other] = anyStart(other);
                });
        calls = seats.keySet().stream()
                .sorted(Comparator.comparingInt(other -> before.starts()[other] + visits.duration[other]))
                .mapToInt(other -> other)
                .toArray();
        starts = Arrays.stream(calls).map(other -> before.starts()[other]).toArray();
        staff = Arrays.stream(calls).map(seats::get).toArray();
    }

    /** The visits that have had their chance here. */
    IntStream visits() {
        return Arrays.stream(calls);
    }

    /** Leaves the state valid, and changed only if less is left out. A replan must also be worth its changes. */
    void run(Budget budget, int patience) {
        long absence = Room.priceOfAbsences(state.problem, before);
        long score = state.score();
        boolean hasLearned = true;
        for (int auctions = 0; auctions < MOST_AUCTIONS && hasLearned && !budget.isSpent(); auctions++) {
            Optional<int[][]> rounds = auction(budget).run(budget.part((1 - budget.spent()) / 2), patience);
            if (rounds.isEmpty()) {
                return;
            }
            share(rounds.get());
            boolean gains = state.isValid()
                    && Room.priceOfAbsences(state.problem, state.plan()) < absence
                    && (!state.problem.isReplan() || state.score() < score);
            hasLearned = !state.isValid();
            if (hasLearned) {
                restrainThoseAtFault();
            }
            if (!gains) {
                state.undo(0);
            }
            state.commit();
            budget.count(visits.count);
        }
    }

    private int[] routesNear(int visit) {
        return IntStream.range(0, state.problem.caregivers().size())
                .map(caregiver -> caregiver * state.shifts.days + visits.day[visit])
                .filter(route -> state.shifts.count(route) > 0)
                .mapToLong(route -> (long) distance(route, visit) << 32 | route)
                .sorted()
                .limit(MOST_CAREGIVERS)
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** In time and place, from the nearest of the route's visits. */
    private int distance(int route, int visit) {
        int caregiver = state.shifts.caregiverOf[route];
        return visitsOf(route)
                .map(other -> state.legs.between(caregiver, other, visit)
                        + Math.abs(before.starts()[other] - visits.earliest[visit]) / 8)
                .min()
                .orElseGet(() -> state.legs.fromHome(caregiver, visit));
    }

    private IntStream visitsOf(int route) {
        return IntStream.iterate(state.routes.first(route), seat -> seat != Routes.NONE, state.routes::next)
                .map(state.routes::visit);
    }

    private int anyStart(int visit) {
        int earliest = visits.earliest[visit];
        int latest = Math.min(
                visits.latest[visit], earliest + state.problem.horizon().midnight(1));
        return Math.max(earliest, state.rules.advice.down(kit.dice.between(earliest, latest)));
    }

    private Auction auction(Budget budget) {
        double forKeeping = Math.max(
                FOR_KEEPING,
                state.problem.isReplan()
                        ? state.problem.objective().price(Term.CHANGED_CAREGIVERS) / ordinaryAbsence
                        : 0);
        RoundGraph[] graphs = new RoundGraph[routes.length];
        int[][] rounds = new int[routes.length][];
        for (int i = 0; i < routes.length; i++) {
            int index = i;
            int caregiver = state.shifts.caregiverOf[routes[i]];
            IntPredicate has = call -> has(routes[index], calls[call]);
            rounds[i] = IntStream.range(0, calls.length).filter(has).toArray();
            int[] open = IntStream.range(0, calls.length)
                    .filter(has.or(call -> couldTake(index, call)))
                    .toArray();
            graphs[i] = new RoundGraph(
                    open,
                    call -> has.test(call) ? forKeeping : 0,
                    (earlier, later) -> waitBetween(caregiver, earlier, later),
                    rests[i]);
            budget.count((long) open.length * open.length / PAIRS_PER_EVALUATION);
        }
        double[] worth = Arrays.stream(calls)
                .mapToDouble(visit ->
                        state.visitMeter.absencePrice(visit) / ordinaryAbsence * (isInGroup(visit) ? FOR_GROUPED : 1))
                .toArray();
        return new Auction(graphs, staff, worth, rounds, kit.dice);
    }

    private boolean has(int route, int visit) {
        int seat = state.routes.seatOf(visit, state.shifts.caregiverOf[route]);
        return seat != Routes.NONE && state.routes.route(seat) == route;
    }

    private boolean isInGroup(int visit) {
        return before.serves(visit) && visits.group[visit] != Visit.NO_GROUP;
    }

    private boolean couldTake(int index, int call) {
        int route = routes[index];
        int caregiver = state.shifts.caregiverOf[route];
        int visit = calls[call];
        int end = starts[call] + visits.duration[visit];
        return state.shifts.holding(route, starts[call], end) != ShiftTable.NONE
                && state.seatPrices.allows(visit, caregiver)
                && state.shifts.routeFor(visit, caregiver) == route
                && !isInGroup(visit)
                && !bound.contains(visit)
                && (freedom[index] == Freedom.SHIFTS
                        || (freedom[index] == Freedom.OWN_HOURS && isWithinHours(route, starts[call], end)));
    }

    /** Between the first start and the last end that the route has, and not in its rest if it needs one. */
    private boolean isWithinHours(int route, int start, int end) {
        Routes present = state.routes;
        int afterRest = state.days.seatAfterRest(route);
        boolean needsRest = afterRest != Routes.NONE
                && (state.days.hasUnpaidRest(route) || state.rules.advice.restOwed(state.days.paid(route)) > 0);
        return present.first(route) != Routes.NONE
                && start >= present.start(present.visit(present.first(route)))
                && end <= present.end(present.visit(present.last(route)))
                && (!needsRest
                        || start >= present.start(present.visit(afterRest))
                        || end <= present.end(present.visit(present.previous(afterRest))));
    }

    /** What the route would owe with a visit more, if its shifts are long enough for that. */
    private int restOwed(int route) {
        int first = state.shifts.first(route);
        int length = state.shifts.to[first + state.shifts.count(route) - 1] - state.shifts.from[first];
        return state.rules.advice.restOwed(Math.min(length, state.days.paid(route) + kit.neighbours.usualLength));
    }

    private int waitBetween(int caregiver, int earlier, int later) {
        int free = starts[later] - starts[earlier] - visits.duration[calls[earlier]];
        if (free < 0) {
            return free;
        }
        int leg = state.legs.between(caregiver, calls[earlier], calls[later]);
        return state.rules.advice.allowsLeg(caregiver, leg, false) ? free - leg : -1;
    }

    private void share(int[][] rounds) {
        for (int route : routes) {
            while (state.routes.first(route) != Routes.NONE) {
                state.routes.vacate(state.routes.first(route));
            }
        }
        IntStream.range(0, calls.length).forEach(call -> state.routes.setStart(calls[call], starts[call]));
        for (int i = 0; i < routes.length; i++) {
            for (int call : rounds[i]) {
                int seat = state.routes.seatOf(calls[call], Plan.NOBODY);
                if (seat != Routes.NONE) {
                    state.routes.fill(seat, state.shifts.caregiverOf[routes[i]]);
                }
            }
        }
        visits().filter(visit -> state.routes.seatOf(visit, Plan.NOBODY) != Routes.NONE)
                .forEach(state.routes::leaveOut);
        state.settle();
    }

    /** A route is at fault if all of its visits are. A visit that is at fault in a sound route keeps its crew. */
    private void restrainThoseAtFault() {
        Set<Integer> inFaultyRoutes = new HashSet<>();
        for (int i = 0; i < routes.length; i++) {
            if (state.routes.first(routes[i]) != Routes.NONE
                    && visitsOf(routes[i]).allMatch(state::isAtFault)) {
                int owed = state.rules.advice.restOwed(state.days.paid(routes[i]));
                if (owed > rests[i]) {
                    rests[i] = owed;
                } else {
                    freedom[i] = freedom[i] == Freedom.SHIFTS ? Freedom.OWN_HOURS : Freedom.OWN_VISITS;
                }
                visitsOf(routes[i]).forEach(inFaultyRoutes::add);
            }
        }
        visits().filter(visit -> state.isAtFault(visit) && !inFaultyRoutes.contains(visit))
                .forEach(bound::add);
    }
}
