package org.carerota.operators.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.state.ShiftTable;
import org.carerota.operators.state.State;

/**
 * A bound for weeks whose rules are hard, with windows or without: the least that each client's crews can cost, and
 * the least that each day's links between visits can.
 */
final class WindowWeekBound {
    /** A first toll is the price of so many minutes on the road. */
    private static final int FIRST_TOLL_MINUTES = 5;

    /** Of visits and caregivers. Each pair is looked at. */
    private static final long MOST_PAIRS = 100_000_000;

    private final Problem problem;
    private final State state;
    private final LeastPrices prices;
    private final long[] carePrices;

    private WindowWeekBound(Problem problem) {
        this.problem = problem;
        state = State.of(problem, Plan.empty(problem));
        prices = LeastPrices.of(problem);
        carePrices = problem.caregivers().stream()
                .mapToLong(caregiver -> problem.objective().price(Term.PAID_MINUTES, caregiver.pay())
                        + problem.objective().price(Term.CARE_MINUTES))
                .toArray();
    }

    /** Not to a replan, which may excuse what has been worked. */
    static boolean applies(Problem problem) {
        return problem.objective().price(Term.PAID_MINUTES) > 0
                && !problem.rules().limitsPriced()
                && !problem.objective().counts(Term.OUTSIDE_SHIFT)
                && !problem.isReplan()
                && !problem.caregivers().isEmpty()
                && (long) problem.visits().size() * problem.caregivers().size() <= MOST_PAIRS;
    }

    static long of(Problem problem, Budget budget) {
        WindowWeekBound week = new WindowWeekBound(problem);
        return week.ofCrews(budget.part(0.5)) + DayBound.sum(week.days(), budget);
    }

    /** Of a choice of days, only the care counts. So it does for the clients whom the budget does not reach. */
    private long ofCrews(Budget budget) {
        long bound = 0;
        Collection<List<Integer>> byClient = problem.missed(visit -> false)
                .boxed()
                .collect(Collectors.groupingBy(
                        visit -> problem.visit(visit).client(), TreeMap::new, Collectors.toList()))
                .values();
        for (List<Integer> visits : byClient) {
            List<long[]> seatPrices = new ArrayList<>();
            List<Integer> staff = new ArrayList<>();
            for (int index : visits) {
                Visit visit = problem.visit(index);
                long[] row = visit.choice() != null || budget.isSpent() ? new long[0] : pricesOfSeat(index);
                if (Arrays.stream(row)
                                .filter(price -> price != DayLinks.NO_LINK)
                                .count()
                        >= visit.staff()) {
                    seatPrices.add(row);
                    staff.add(visit.staff());
                } else {
                    bound += (prices.tick() + prices.care()) * visit.duration() * visit.staff();
                }
                budget.count(row.length);
            }
            bound += staff.isEmpty()
                    ? 0
                    : CrewBound.of(
                            seatPrices.toArray(long[][]::new),
                            staff.stream().mapToInt(count -> count).toArray(),
                            LeastPrices.of(problem, Term.CAREGIVERS_PER_CLIENT));
        }
        return bound;
    }

    private long[] pricesOfSeat(int visit) {
        long[] row = new long[carePrices.length];
        Arrays.setAll(
                row,
                caregiver -> state.shifts.nearest(state.shifts.routeFor(visit, caregiver), visit, 0) != ShiftTable.NONE
                                && state.seatPrices.allows(visit, caregiver)
                        ? state.seatPrices.of(visit, caregiver) + carePrices[caregiver] * state.visits.duration[visit]
                        : DayLinks.NO_LINK);
        return row;
    }

    /** A chain is a paid stretch of a caregiver's day, which has two if there is an unpaid rest between them. */
    private List<DayBound> days() {
        int unpaidRest = problem.rules().unpaidRest();
        long dayOut = LeastPrices.of(problem, Term.WORKING_DAYS);
        long chainPrice =
                Math.min(dayOut, (dayOut + LeastPrices.of(problem, Term.UNPAID_GAP_MINUTES) * unpaidRest) / 2);
        QuickestLegs legs = new QuickestLegs(problem);
        long toll = (prices.tick() + prices.travel()) * problem.horizon().ticks(FIRST_TOLL_MINUTES);
        Map<Integer, List<WindowLinks.Call>> byDay = new TreeMap<>();
        for (int index = 0; index < state.visits.count; index++) {
            BitSet days = workingDays(index);
            Visit visit = problem.visit(index);
            WindowLinks.Call call = new WindowLinks.Call(visit, visit.choice() != null || days.cardinality() > 1);
            days.stream()
                    .forEach(day -> byDay.computeIfAbsent(day, unused -> new ArrayList<>())
                            .add(call));
        }
        return byDay.entrySet().stream()
                .map(day -> new DayBound(
                        new WindowLinks(problem, day.getValue(), prices, legs),
                        mostChains(day.getKey()),
                        chainPrice,
                        0,
                        toll))
                .toList();
    }

    /** Its own, or that of a night shift. */
    private BitSet workingDays(int visit) {
        BitSet days = new BitSet();
        for (int caregiver = 0; caregiver < carePrices.length; caregiver++) {
            int route = state.shifts.routeFor(visit, caregiver);
            if (state.shifts.count(route) > 0) {
                days.set(route - caregiver * state.shifts.days);
            }
        }
        return days;
    }

    private int mostChains(int day) {
        ShiftTable shifts = state.shifts;
        int chains = 0;
        for (int route = day; route < shifts.routes; route += shifts.days) {
            int first = shifts.first(route);
            if (shifts.count(route) > 0) {
                int end = Arrays.stream(shifts.to, first, first + shifts.count(route))
                        .max()
                        .orElseThrow();
                chains += end - shifts.from[first] >= problem.rules().unpaidRest() ? 2 : 1;
            }
        }
        return chains;
    }
}
