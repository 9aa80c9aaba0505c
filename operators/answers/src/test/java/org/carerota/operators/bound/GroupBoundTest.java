package org.carerota.operators.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class GroupBoundTest {
    @Test
    void groupsThatClashOnTuesdayAreNotLinkedOnMonday() {
        Sketch week = Sketch.of("weekly").caregiver().caregiver();
        group(week, 0, "08:00", "1 08:00");
        group(week, 1, "09:10", "1 08:00");
        group(week, 2, "07:45");

        // Monday's one link waits 10 minutes from group 0, but 25 from group 2.
        LowerBound.Costs costs = costsOf(week.problem());
        assertThat(costs.any()).isEqualTo(2 + 10 * (300 + 10));
        assertThat(costs.valid()).isBetween(2 + 10 * (300 + 24.5), 2 + 10 * (300 + 25.0));
    }

    @Test
    void aLinkOnMondayBringsTuesdaysWithIt() {
        Sketch week = Sketch.of("weekly").caregiver().caregiver();
        group(week, 0, "08:00", "1 08:00");
        group(week, 1, "09:10", "1 09:20");
        group(week, 2, "07:45");

        // Group 0 would wait 10 minutes on Monday and 20 on Tuesday, so group 2's 25 are cheaper.
        assertThat(costsOf(week.problem()).valid()).isBetween(2 + 10 * (300 + 24.5), 2 + 10 * (300 + 25.0));
    }

    @Property(tries = 200, seed = "1")
    void neverExceedsAValidPlanThoughADetourMayBeQuicker(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Sketch week = Sketch.of("weekly").set("weight.travel_minutes", dice.below(2) * dice.below(9));
        IntStream.range(0, dice.between(2, 3)).forEach(caregiver -> week.caregiver());
        for (int visit = 0; visit < 6; visit++) {
            int group = dice.below(5);
            String start = "%d %02d:%02d".formatted(visit / 4, dice.between(8, 9), dice.below(60));
            week.visit(start, 5 * dice.between(1, 4), call -> call.group(group).place(group));
            week.leg(dice.below(5), dice.below(5), dice.below(60));
        }
        Problem problem = week.problem();

        double bound = costsOf(problem).valid();

        assertThat(BruteForce.plans(problem)
                        .filter(plan -> plan.unassigned().findAny().isEmpty())
                        .map(plan -> Audit.of(problem, plan))
                        .filter(Verdict::valid))
                .allMatch(verdict -> verdict.cost() >= bound);
    }

    private static void group(Sketch week, int group, String... starts) {
        for (String start : starts) {
            week.visit(start, 60, visit -> visit.group(group).place(group));
        }
    }

    private static LowerBound.Costs costsOf(Problem problem) {
        return LowerBound.costs(problem, Budget.ofWork(Long.MAX_VALUE)).orElseThrow();
    }
}
