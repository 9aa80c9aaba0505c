package org.carerota.operators.usual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.moves.Insertion;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Construction;
import org.carerota.operators.start.Mending;
import org.carerota.operators.state.IdleStates;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;

/** Lays the rounds of a usual day over the week. Each goes to its own caregiver where it can, and else to a relief. */
final class RepeatedRounds {
    private static final int MOST_RELIEFS = 3;
    private static final int CAREGIVERS_ASKED = 48;
    /** Each round begins its week so many days after the last, so that not everyone runs out of days at the weekend. */
    private static final int STAGGER = 2;

    /** @param covered by day and stop */
    private record Round(int caregiver, int[] calls, int firstDay, BitSet covered) {}

    private final Problem problem;
    private final RecurringCalls calls;
    private final Plan usual;
    private final Toolkit kit;
    private final State state;
    private final Routes routes;
    private final int days;
    /** What a seat would cost more if it had to be fitted in alone. */
    private final double worthOfASeat;
    /** The stops that were last offered and taken, as in {@link Round#covered}. */
    private final BitSet taken = new BitSet();

    /** @param usual a plan of the calls, on their busiest day */
    RepeatedRounds(Problem problem, RecurringCalls calls, Plan usual, Dice dice) {
        this.problem = problem;
        this.calls = calls;
        this.usual = usual;
        kit = new Toolkit(IdleStates.take(problem, Plan.empty(problem)), dice);
        state = kit.state;
        routes = state.routes;
        days = problem.horizon().days();
        worthOfASeat = kit.priceOfSlip();
    }

    Plan overAllDays(Budget budget) {
        List<Round> rounds = rounds();

        // A group needs someone who is free on all its days, and once the rounds are given out hardly anyone is.
        new Construction(kit)
                .serveThose(
                        visit ->
                                !problem.visit(visit).pinned().isEmpty() || state.visits.group[visit] != Visit.NO_GROUP,
                        budget);
        rounds.forEach(round -> give(round, round.caregiver()));
        for (int relief = 0; relief < MOST_RELIEFS; relief++) {
            rounds.forEach(this::relieve);
        }
        completeCrews();
        Mending.mend(kit);
        Plan plan = state.plan();
        IdleStates.giveBack(state);
        return plan;
    }

    /** Drivers come before their passengers, and then the longest first. */
    private List<Round> rounds() {
        Map<Integer, List<Integer>> byCaregiver = new TreeMap<>();
        IntStream.range(0, calls.count())
                .filter(usual::serves)
                .boxed()
                .sorted(Comparator.comparingInt(call -> usual.starts()[call]))
                .forEach(call -> Arrays.stream(usual.crew(call))
                        .forEach(caregiver -> byCaregiver
                                .computeIfAbsent(caregiver, first -> new ArrayList<>())
                                .add(call)));
        List<Round> rounds = new ArrayList<>();
        byCaregiver.forEach((caregiver, stops) -> rounds.add(new Round(
                caregiver,
                stops.stream().mapToInt(call -> call).toArray(),
                STAGGER * rounds.size() % days,
                new BitSet())));
        rounds.sort(Comparator.<Round, Boolean>comparing(
                        round -> problem.caregiver(round.caregiver()).takesLifts())
                .thenComparingInt(round -> -round.calls().length));
        return rounds;
    }

    private void relieve(Round round) {
        int best = Plan.NOBODY;
        double most = 0;
        for (int caregiver : reliefsFor(round)) {
            double gain = offer(round, caregiver);
            state.undo(0);
            if (gain > most) {
                most = gain;
                best = caregiver;
            }
        }
        if (best != Plan.NOBODY) {
            give(round, best);
        }
    }

    private int[] reliefsFor(Round round) {
        int[] locals = kit.neighbours.locals(calls.visits()[round.calls()[0]][calls.busiestDay()]);
        return locals.length > 0
                ? locals
                : IntStream.generate(() -> kit.dice.below(problem.caregivers().size()))
                        .limit(CAREGIVERS_ASKED)
                        .toArray();
    }

    private void give(Round round, int caregiver) {
        offer(round, caregiver);
        round.covered().or(taken);
        state.commit();
    }

    /** Gives a caregiver what they can do of a round, on each day on which that pays. Tells the gain. */
    private double offer(Round round, int caregiver) {
        taken.clear();
        double gain = 0;
        for (int turn = 0; turn < days; turn++) {
            int day = (round.firstDay() + turn) % days;
            int route = caregiver * days + day;
            int mark = state.mark();
            long before = state.score();
            double worth = state.shifts.count(route) == 0 ? 0 : fill(round, caregiver, day);
            if (state.mark() == mark) {
                continue;
            }
            state.settle();
            worth -= state.score() - before;
            // The first day bears the price of new faces, which the days after it share.
            double leeway = gain == 0 ? (double) taken.cardinality() * state.meetings.price() : 0;
            if (state.isSound(route) && worth > -leeway) {
                gain += worth;
            } else {
                state.undo(mark);
                taken.clear(day * round.calls().length, (day + 1) * round.calls().length);
            }
        }
        return gain;
    }

    /** Tells what the seats are worth, in place of the price of their absence. */
    private double fill(Round round, int caregiver, int day) {
        double worth = 0;
        for (int stop = 0; stop < round.calls().length; stop++) {
            int call = round.calls()[stop];
            int visit = calls.visits()[call][day];
            if (visit == Routes.NONE || round.covered().get(day * round.calls().length + stop)) {
                continue;
            }
            boolean isFirst = !routes.serves(visit);
            int start = isFirst
                    ? usual.starts()[call]
                            + problem.horizon().midnight(day)
                            - problem.horizon().midnight(calls.busiestDay())
                    : routes.start(visit);
            int seat = routes.seatOf(visit, Plan.NOBODY);
            if (seat != Routes.NONE && fits(visit, start, caregiver, day)) {
                routes.setStart(visit, start);
                routes.fill(seat, caregiver);
                taken.set(day * round.calls().length + stop);
                worth += worthOfASeat
                        + (double) (state.rules.advice.timePrice[caregiver] * state.visits.duration[visit]
                                - (isFirst ? state.visitMeter.absencePrice(visit) : 0));
            }
        }
        return worth;
    }

    private boolean fits(int visit, int start, int caregiver, int day) {
        int route = caregiver * days + day;
        int end = start + state.visits.duration[visit];
        if (!problem.visit(visit).starts().contains(start)
                || state.shifts.holding(route, start, end) == ShiftTable.NONE
                || state.shifts.routeFor(visit, caregiver) != route
                || !state.seatPrices.allows(visit, caregiver)
                || !problem.visit(visit).pinned().isEmpty()) {
            return false;
        }
        for (int seat = routes.first(route); seat != Routes.NONE; seat = routes.next(seat)) {
            int other = routes.visit(seat);
            boolean clashes = routes.start(other) <= start
                    ? routes.end(other) > start
                            || routes.end(other) + state.legs.between(caregiver, other, visit) > start
                    : end + state.legs.between(caregiver, visit, other) > routes.start(other);
            if (clashes) {
                return false;
            }
        }
        return true;
    }

    private void completeCrews() {
        Insertion insertion = new Insertion(kit);
        for (int visit = 0; visit < state.visits.count; visit++) {
            if (routes.serves(visit) && routes.seatOf(visit, Plan.NOBODY) != Routes.NONE) {
                if (!insertion.serveAnywhere(visit)) {
                    routes.leaveOut(visit);
                    state.settle();
                }
                state.commit();
            }
        }
    }
}
