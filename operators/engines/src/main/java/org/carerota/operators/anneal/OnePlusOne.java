package org.carerota.operators.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Settings;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;
import org.carerota.operators.state.Routes;
import org.carerota.operators.state.State;
import org.carerota.operators.state.VisitTable;

/**
 * The worker of the asynchronous (1+λ) algorithm: a (1+1) EA whose mutation gives each group of visits, at some rate,
 * to a random caregiver. A visit without a group is a group of its own.
 */
public final class OnePlusOne implements Strategy {
    private static final String RATES = "one_plus_one.mutation_rates";
    private static final String ONE_GROUP = "1/G";

    private final int steps;
    /** Zero stands for one over the number of groups. */
    private final double[] rates;

    public OnePlusOne(Settings settings) {
        steps = settings.whole("one_plus_one.steps", 1, Integer.MAX_VALUE);
        rates = settings.list(RATES).stream()
                .mapToDouble(rate -> rate.equalsIgnoreCase(ONE_GROUP)
                        ? 0
                        : settings.with(RATES, rate).number(RATES, 1e-9, 1))
                .toArray();
        if (rates.length == 0) {
            throw new BadInput("The setting %s is empty, but must list rates, such as 1/G, 0.01.".formatted(RATES));
        }
    }

    @Override
    public Plan improve(Problem problem, Plan start, Budget budget, Dice dice) {
        State state = State.of(problem, start);
        if (!state.isValid()
                || problem.visits().isEmpty()
                || problem.caregivers().isEmpty()) {
            return start;
        }
        Toolkit kit = new Toolkit(state, dice);
        int[][] groups = groupsOf(state.visits);
        double drawn = rates[dice.below(rates.length)];
        double rate = drawn == 0 ? 1.0 / groups.length : drawn;
        for (int step = 0; step < steps && !budget.isSpent(); step++) {
            long parent = state.score();
            if (!mutate(kit, groups, rate) || !kit.finisher.settle(0) || !isNoWorse(kit, parent)) {
                state.undo(0);
            }
            state.commit();
            budget.count(1);
        }
        return state.plan();
    }

    private static int[][] groupsOf(VisitTable visits) {
        return Stream.concat(
                        Arrays.stream(visits.groups),
                        IntStream.range(0, visits.count)
                                .filter(visit -> visits.group[visit] == Visit.NO_GROUP)
                                .mapToObj(visit -> new int[] {visit}))
                .toArray(int[][]::new);
    }

    /** How many groups go unchanged before the next one mutates. */
    static int skip(double rate, Dice dice) {
        return rate >= 1 ? 0 : (int) Math.min(1e9, StrictMath.log(1 - dice.fraction()) / StrictMath.log(1 - rate));
    }

    /** Where limits are not priced, it gives up as soon as a visit does not fit. */
    private static boolean mutate(Toolkit kit, int[][] groups, double rate) {
        for (int group = skip(rate, kit.dice); group < groups.length; group += 1 + skip(rate, kit.dice)) {
            if (!reassign(
                    kit,
                    groups[group],
                    kit.dice.below(kit.state.problem.caregivers().size()))) {
                return false;
            }
        }
        return true;
    }

    /** The taker replaces one of the group's caregivers. One who may not serve it leaves the group as it is. */
    private static boolean reassign(Toolkit kit, int[] group, int taker) {
        State state = kit.state;
        Routes routes = state.routes;
        int leader = kit.dice.pick(group);
        int giver = routes.caregiver(state.visits.firstSeat[leader] + kit.dice.below(state.visits.staff(leader)));
        if (Arrays.stream(group).anyMatch(visit -> !state.seatPrices.allows(visit, taker))) {
            return true;
        }
        for (int visit : group) {
            int seat = routes.seatOf(visit, giver);
            if (seat != Routes.NONE && routes.seatOf(visit, taker) == Routes.NONE) {
                if (giver == Plan.NOBODY) {
                    routes.setStart(visit, state.visitMeter.wishedStart(visit, 0));
                }
                routes.vacate(seat);
                routes.fill(seat, taker);
                if (!kit.pushes.fit(seat) && !state.problem.rules().limitsPriced()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isNoWorse(Toolkit kit, long parent) {
        kit.finisher.tidy();
        return kit.state.score() <= parent;
    }
}
