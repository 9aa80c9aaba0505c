package org.carerota.operators.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.carerota.operators.draft.SmallDays.ample;
import static org.carerota.operators.draft.SmallDays.fixedDay;
import static org.carerota.operators.draft.SmallDays.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.BadInput;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class FirstPlanMethodTest {
    /** Each caregiver has time for all four visits, and the last is by far the dearest. */
    private static final Problem DAY = fixedDay(new int[] {500, 570, 640, 710}, 1, 1.1, 2);

    private static final Optional<Plan> DEAR = Optional.of(plan(DAY, 2, 2, 2, 2));

    @Test
    void thePlanInUseIsTakenThoughOursIsCheaper() {
        assertThat(make("current", DAY, DEAR, 1).caregivers()).containsOnly(2);
        assertThat(List.of("ours", "cheaper", "none"))
                .allSatisfy(method ->
                        assertThat(make(method, DAY, DEAR, 1).caregivers()).doesNotContain(2, Plan.NOBODY));
    }

    @Test
    void aPlanInUseThatBreaksARuleKeepsAllButTheVisitAtFault() {
        Problem clashing = fixedDay(new int[] {500, 530, 700}, 1, 1.1, 2);

        assertThat(make("current", clashing, Optional.of(plan(clashing, 2, 2, 1)), 1)
                        .caregivers())
                .containsExactly(2, 0, 1);
    }

    @Test
    void aRandomPlanIsTakenHoweverDearItIs() {
        assertThat(LongStream.rangeClosed(1, 30)
                        .mapToObj(seed -> make("random", DAY, DEAR, seed).caregivers()[0]))
                .containsOnly(0, 1, 2);
    }

    @Test
    void theSolverIgnoresABudgetOfWorkAndWhatItLeavesGoesToSomeoneAtRandom() {
        // With clusters of one visit, the solver uses up the three caregivers and leaves the fourth visit.
        Settings settings = settings("cp").with("construction.cluster_size", 1);
        assertThat(new Clusters(1, 10).propose(DAY, ample(), new Dice(1)).unassigned())
                .hasSize(1);

        for (long seed = 1; seed <= 10; seed++) {
            Plan built = new FirstPlanMethod(settings).make(DAY, DEAR, Budget.ofWork(1), new Dice(seed));
            assertThat(built.caregivers()).containsOnly(0, 1, 2);
        }
    }

    @Test
    void onlyTheSolverGetsMoreOfTheRun() {
        assertThat(new FirstPlanMethod(settings("cp")).shareOfRun(DAY, 0.15)).isEqualTo(0.9);
        assertThat(new FirstPlanMethod(settings("random")).shareOfRun(DAY, 0.15))
                .isEqualTo(0.15);
    }

    @Property(tries = 40, seed = "1")
    void eachKeepsEveryRule(@ForAll long seed) {
        Problem problem =
                switch (new Dice(seed).below(4)) {
                    case 0 -> RandomProblems.draw(seed);
                    case 1 -> RandomProblems.drawRounds(seed);
                    case 2 -> RandomProblems.drawEmployer(seed);
                    default -> RandomProblems.drawPublished(seed);
                };
        for (String method : List.of("current", "random", "cp")) {
            Verdict verdict =
                    Audit.of(problem, make(method, problem, Optional.of(RandomProblems.anyPlan(problem, seed)), seed));
            assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict))
                    .as("%s: %s", method, verdict.faults())
                    .isTrue();
        }
    }

    @Test
    void refusesAnUnknownMethodAndAPlanInUseThatIsNotThere() {
        assertThatThrownBy(() -> make("greedy", DAY, DEAR, 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("construction.method");
        assertThatThrownBy(() -> make("current", DAY, Optional.empty(), 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no plan in use");
    }

    private static Plan make(String method, Problem problem, Optional<Plan> inUse, long seed) {
        return new FirstPlanMethod(settings(method)).make(problem, inUse, Budget.ofWork(10_000), new Dice(seed));
    }

    private static Settings settings(String method) {
        return Conf.defaults().with("construction.method", method);
    }
}
