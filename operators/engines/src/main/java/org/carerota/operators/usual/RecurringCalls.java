package org.carerota.operators.usual;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.carerota.operators.state.Routes;

/**
 * The series that have a visit on the busiest day, and on several others.
 *
 * @param visits by call and day: its visit then, or {@link Routes#NONE}. Calls are in the order of that day's visits.
 */
record RecurringCalls(int busiestDay, int[][] visits) {
    private static final int FEWEST_DAYS = 3;

    static RecurringCalls of(Problem problem) {
        int days = problem.horizon().days();
        int[] seats = new int[days];
        Map<Integer, int[]> byCall = new HashMap<>();
        for (int index = 0; index < problem.visits().size(); index++) {
            Visit visit = problem.visit(index);
            // A group has one crew all week, and a choice is not made on every day: neither can be copied.
            if (visit.series() != Visit.NO_SERIES && visit.group() == Visit.NO_GROUP && visit.choice() == null) {
                seats[visit.day()] += visit.staff();
                byCall.computeIfAbsent(visit.series(), series -> onNoDay(days))[visit.day()] = index;
            }
        }
        int busiest = IntStream.range(0, days).reduce(0, (best, day) -> seats[day] > seats[best] ? day : best);
        return new RecurringCalls(
                busiest,
                byCall.values().stream()
                        .filter(visits -> visits[busiest] != Routes.NONE && daysOf(visits) >= FEWEST_DAYS)
                        .sorted(Comparator.comparingInt(visits -> visits[busiest]))
                        .toArray(int[][]::new));
    }

    int count() {
        return visits.length;
    }

    int visitsInAll() {
        return Arrays.stream(visits).mapToInt(RecurringCalls::daysOf).sum();
    }

    /** In ascending order. */
    int[] onBusiestDay() {
        return Arrays.stream(visits).mapToInt(byDay -> byDay[busiestDay]).toArray();
    }

    private static int[] onNoDay(int days) {
        int[] visits = new int[days];
        Arrays.fill(visits, Routes.NONE);
        return visits;
    }

    private static int daysOf(int[] visits) {
        return (int) Arrays.stream(visits).filter(visit -> visit != Routes.NONE).count();
    }
}
