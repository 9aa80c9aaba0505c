package org.carerota.model.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.carerota.model.problem.Grace;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;

/** A plan as rows, as anyone may have written it: unlike a {@link Plan}, it can hold every kind of mistake. */
public record Rota(List<Stop> stops, List<Lunch> lunches) {
    /** The start of a stop whose row gave none. */
    public static final int UNTIMED = Integer.MIN_VALUE;

    /** One caregiver on one visit. */
    public record Stop(int visit, int caregiver, int start, int end) {
        public static final Comparator<Stop> BY_TIME =
                Comparator.comparingInt(Stop::start).thenComparingInt(Stop::end).thenComparingInt(Stop::visit);

        /** A stop of the visit's own length. Without a start, a visit with a fixed one takes that. */
        public static Stop of(Problem problem, int visit, int caregiver, int start) {
            Visit of = problem.visit(visit);
            int time = start == UNTIMED && Grace.isFixed(of) ? of.starts().from() : start;
            return new Stop(visit, caregiver, time, time == UNTIMED ? UNTIMED : time + of.duration());
        }
    }

    /** A caregiver's lunch, taken at the place of a visit or, where that is {@link #AT_HOME}, at home. */
    public record Lunch(int caregiver, int day, int start, int end, int atVisit) {
        public static final int AT_HOME = -1;
    }

    public Rota {
        stops = List.copyOf(stops);
        lunches = List.copyOf(lunches);
    }

    public Rota(List<Stop> stops) {
        this(stops, List.of());
    }

    /** The rows of a plan, with a lunch wherever one is needed and fits. */
    public static Rota of(Problem problem, Plan plan) {
        List<Stop> stops = new ArrayList<>();
        for (int visit = 0; visit < plan.starts().length; visit++) {
            for (int caregiver : plan.crew(visit)) {
                stops.add(Stop.of(problem, visit, caregiver, plan.starts()[visit]));
            }
        }
        return new Rota(stops, Lunches.fit(problem, stops));
    }

    /** A table has no rows for lunches, so its rota gets one wherever one fits. Without all starts it stays as it is. */
    public Rota withLunches(Problem problem) {
        return isTimed() && lunches.isEmpty() ? new Rota(stops, Lunches.fit(problem, stops)) : this;
    }

    public boolean isTimed() {
        return stops.stream().allMatch(stop -> stop.start() != UNTIMED);
    }

    /** The nearest plan: a visit with too few caregivers is left out, and spare ones are let go. It may break rules. */
    public Plan toPlan(Problem problem) {
        Plan plan = Plan.empty(problem);
        stops.stream().collect(Collectors.groupingBy(Stop::visit)).forEach((visit, rows) -> {
            int[] crew =
                    rows.stream().mapToInt(Stop::caregiver).distinct().sorted().toArray();
            int staff = problem.visit(visit).staff();
            if (crew.length >= staff) {
                System.arraycopy(crew, 0, plan.caregivers(), plan.firstSeat()[visit], staff);
                rows.stream()
                        .mapToInt(Stop::start)
                        .filter(start -> start != UNTIMED)
                        .min()
                        .ifPresent(start -> plan.starts()[visit] = start);
            }
        });
        return plan;
    }
}
