package org.carerota.bench.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Visit;
import org.jspecify.annotations.Nullable;

/** A week of fixed starts as Timefold sees it: each group of visits is an entity, whose variable is its caregiver. */
@PlanningSolution
public class TimefoldWeek {
    @ProblemFactCollectionProperty
    @ValueRangeProvider
    List<Integer> caregivers = List.of();

    @PlanningEntityCollectionProperty
    List<Group> groups = List.of();

    @PlanningScore
    @Nullable
    SimpleLongScore score;

    @Nullable
    Problem problem;

    /** Visits that one caregiver serves. */
    @PlanningEntity
    public static class Group {
        List<Integer> visits = List.of();

        @PlanningVariable
        @Nullable
        Integer caregiver;
    }

    static TimefoldWeek of(Problem problem, Plan start) {
        TimefoldWeek week = new TimefoldWeek();
        week.problem = problem;
        week.caregivers =
                IntStream.range(0, problem.caregivers().size()).boxed().toList();
        week.groups = new ArrayList<>();
        IntFunction<Integer> key = visit -> problem.visit(visit).group() == Visit.NO_GROUP
                ? -1 - visit
                : problem.visit(visit).group();
        for (List<Integer> visits : IntStream.range(0, problem.visits().size())
                .boxed()
                .collect(Collectors.groupingBy(key::apply))
                .values()) {
            Group group = new Group();
            group.visits = visits;
            group.caregiver = start.serves(visits.get(0)) ? week.caregivers.get(start.crew(visits.get(0))[0]) : null;
            week.groups.add(group);
        }
        return week;
    }

    Plan toPlan(Plan empty) {
        Plan plan = empty.copy();
        for (Group group : groups) {
            for (int visit : group.visits) {
                plan.caregivers()[plan.firstSeat()[visit]] = group.caregiver == null ? Plan.NOBODY : group.caregiver;
            }
        }
        return plan;
    }
}
