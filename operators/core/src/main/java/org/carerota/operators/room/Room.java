package org.carerota.operators.room;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.IndexSet;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;

/** A visit that is left out costs more than all else, so room is searched for first, and with no thought of cost. */
public final class Room {
    /** Where a visit is worth fewer ordinary slips than this, the usual search weighs it against its cost. */
    private static final int LEAST_WORTH = 20;

    /** A day is given up after so many sweeps of its auction without a gain. */
    private static final int PATIENCE_OF_PACKING = 1200;

    /** With more visits left out, it is staff that is short, and not room. */
    private static final int MOST_MISSED = 1000;

    // Packing gets so many evaluations whatever the budget, and then a share of that.
    private static final int FOR_PACKING_A_VISIT = 2000;
    private static final int MOST_FOR_PACKING = 600_000;
    private static final double SHARE_FOR_PACKING = 0.25;

    /** A larger week is short of time before its search begins, and has room elsewhere that the search will find. */
    private static final int MOST_VISITS_BEYOND_TIME = 1000;

    /** The share of the budget after which a squeeze that has stopped gaining is given up. */
    private static final double PATIENCE_OF_SQUEEZE = 0.7;

    private Room() {}

    /** Leaves a valid state with as little left out as it finds. It takes no time where all is served. */
    public static void make(Toolkit kit, Budget budget) {
        State state = kit.state;
        if (state.problem.rules().limitsPriced()
                || state.problem.missed(state.routes::serves).count() > MOST_MISSED
                || owed(kit).length == 0) {
            return;
        }
        state.commit();
        if (!budget.isTimed() || state.visits.count <= MOST_VISITS_BEYOND_TIME) {
            pack(kit, Budget.ofWork(Math.min(MOST_FOR_PACKING, (long) FOR_PACKING_A_VISIT * state.visits.count)));
        }
        pack(kit, budget.part(SHARE_FOR_PACKING));
        // A replan is better served by moves that know the price of a change.
        if (owed(kit).length > 0 && !state.problem.isReplan() && !budget.isSpent()) {
            squeeze(kit, budget);
        }
    }

    /** The same, for a valid plan. */
    public static Plan madeIn(Problem problem, Plan plan, Budget budget, Dice dice) {
        Toolkit kit = new Toolkit(State.of(problem, plan), dice);
        make(kit, budget);
        return kit.state.plan();
    }

    /** Whether a plan leaves out a visit for which room is worth seeking. */
    public static boolean isOwed(Problem problem, Plan plan) {
        return problem.missed(plan::serves).findAny().isPresent()
                && owed(new Toolkit(State.of(problem, plan), new Dice(0))).length > 0;
    }

    /** What a plan's score asks for the visits that it leaves out. */
    public static long priceOfAbsences(Problem problem, Plan plan) {
        return problem.missed(plan::serves)
                .mapToLong(visit -> problem.priceOfAbsence(problem.visit(visit)))
                .sum();
    }

    /** Each visit that is owed has one chance, with the others of its day and neighbourhood. */
    private static void pack(Toolkit kit, Budget budget) {
        IndexSet tried = new IndexSet(kit.state.visits.count);
        int[] owed = owed(kit);
        for (int visit : owed) {
            if (!tried.contains(visit) && !budget.isSpent()) {
                long days = Arrays.stream(owed)
                        .filter(other -> !tried.contains(other))
                        .map(other -> kit.state.visits.day[other])
                        .distinct()
                        .count();
                DayPacking packing = new DayPacking(kit, visit, owed(kit));
                packing.run(budget.part((1 - budget.spent()) / days), PATIENCE_OF_PACKING);
                packing.visits().forEach(tried::add);
                tried.add(visit);
            }
        }
    }

    private static void squeeze(Toolkit kit, Budget budget) {
        State state = kit.state;
        Plan before = state.plan();
        Set<Integer> owed = Arrays.stream(owed(kit)).boxed().collect(Collectors.toSet());
        Toolkit packed = new Toolkit(State.of(Packing.of(state.problem), before), kit.dice);
        Plan found = new Squeeze(packed, Squeeze.Shortage.UNKNOWN, owed::contains).run(budget, PATIENCE_OF_SQUEEZE);
        if (priceOfAbsences(state.problem, found) < priceOfAbsences(state.problem, before)) {
            state.load(found);
        }
    }

    /** Those that are missed, are worth any effort, and suit the shifts and skills of enough caregivers. */
    private static int[] owed(Toolkit kit) {
        State state = kit.state;
        double least = LEAST_WORTH * kit.priceOfSlip();
        return state.problem
                .missed(state.routes::serves)
                .filter(visit -> state.visitMeter.absencePrice(visit) >= least && state.rules.advice.isWanted(visit))
                .filter(visit -> hasCrew(state, visit))
                .toArray();
    }

    private static boolean hasCrew(State state, int visit) {
        return IntStream.range(0, state.problem.caregivers().size())
                        .filter(caregiver -> state.shifts.nearest(state.shifts.routeFor(visit, caregiver), visit, 0)
                                        != ShiftTable.NONE
                                && state.seatPrices.allows(visit, caregiver))
                        .limit(state.visits.staff(visit))
                        .count()
                == state.visits.staff(visit);
    }
}
