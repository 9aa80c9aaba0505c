package org.carerota.operators.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.fixed.Scope;
import org.carerota.operators.search.Budget;

/** Bounds for weeks of fixed starts whose limits are priced. */
final class FixedWeekBound {
    /** A first toll is the price of so many ticks on the road. */
    private static final int FIRST_TOLL = 16;

    /** With groups, a chain's toll may be so many times as high. */
    private static final int RISE_OF_TOLL = 2;

    /** The time for pairs of groups grows with the square of the visits. */
    private static final int MOST_VISITS_IN_PAIRS = 15_000;

    private final Problem problem;
    private final LeastPrices prices;
    private final long ofCare;
    private final List<Visit> visits = new ArrayList<>();
    private final List<GroupBound.Day> days = new ArrayList<>();
    private final List<DayBound> dayBounds = new ArrayList<>();

    static boolean applies(Problem problem) {
        return Scope.hasFixedDays(problem) && Scope.canServeAll(problem);
    }

    /** No fewer caregivers are used than work on any one day, so the busiest day is charged for them. */
    FixedWeekBound(Problem problem) {
        this.problem = problem;
        prices = LeastPrices.of(problem);
        ofCare = care(problem.visits()) * (prices.tick() + prices.care());
        QuickestLegs legs = new QuickestLegs(problem);
        for (List<Visit> own : busiestFirst(problem)) {
            int staff = (int) problem.caregivers().stream()
                    .filter(caregiver -> !caregiver.shiftsOn(own.get(0).day()).isEmpty())
                    .count();
            long chainPrice = days.isEmpty() ? prices.caregiver() : 0;
            visits.addAll(own);
            days.add(new GroupBound.Day(own.size(), staff, chainPrice));
            dayBounds.add(new DayBound(
                    new FixedLinks(own, prices, legs),
                    staff,
                    chainPrice,
                    // Each tick of care is either paid or an overlap.
                    care(own) * Math.min(0, prices.broken() - prices.tick()),
                    FIRST_TOLL * (prices.tick() + prices.travel())));
        }
    }

    /** It takes each day by itself, and holds for plans that break limits too. */
    long ofAnyPlan(Budget budget) {
        return ofCare + DayBound.sum(dayBounds, budget);
    }

    /** It heeds the groups, and builds on the tolls of {@link #ofAnyPlan}. A replan may excuse what has been worked. */
    long ofValidPlans(Budget budget) {
        if (problem.isReplan() || visits.size() > MOST_VISITS_IN_PAIRS || prices.tick() == 0) {
            return 0;
        }
        long dearest = RISE_OF_TOLL
                * dayBounds.stream().mapToLong(DayBound::toll).max().orElse(0);
        return new GroupPairs(problem, visits, prices, dearest)
                .find(budget)
                .map(pairs -> ofCare + new GroupBound(days, pairs).highest(dearest, budget))
                .orElse(0L);
    }

    private static long care(List<Visit> visits) {
        return visits.stream().mapToLong(Visit::duration).sum();
    }

    private static List<List<Visit>> busiestFirst(Problem problem) {
        return problem.visits().stream()
                .sorted(Comparator.comparingInt((Visit visit) -> visit.starts().from())
                        .thenComparingInt(Visit::duration))
                .collect(Collectors.groupingBy(Visit::day, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(visits -> -visits.size()))
                .toList();
    }
}
