package org.carerota.operators.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class PartitionSearchTest {
    private final PartitionSearch search = new PartitionSearch(FixedWeeks.WEEKLY);

    @Test
    void pairsTheMorningVisitsAndTheAfternoonVisits() {
        Problem problem = FixedWeeks.monday(2, Hours.UNLIMITED, 8, 9.25, 14, 15.5);
        Verdict verdict = Audit.of(problem, solve(problem, 5_000));
        assertThat(verdict.valid()).isTrue();
        assertThat(verdict.cost()).isEqualTo(2 + 10 * (135 + 150));
    }

    @Property(tries = 5, seed = "2")
    void gainsMoreThanTheAnnealingThatFeedsItAndAHastyBatchLosesNothing(@ForAll long seed) {
        Problem problem = RandomProblems.fixedWeek(seed, 80, 26);
        assertThat(PartitionSearch.refusal(problem)).isEmpty();
        Plan annealed = new FixedSearch(FixedWeeks.WEEKLY)
                .improve(problem, Plan.empty(problem), Budget.ofWork(40_000), new Dice(1));
        Plan partitioned = solve(problem, 400_000);

        Plan hasty = search.improve(problem, partitioned, Budget.ofWork(5000), new Dice(seed));

        assertThat(Audit.of(problem, partitioned).score())
                .isLessThan(Audit.of(problem, annealed).score());
        assertThat(Audit.of(problem, hasty).score())
                .isLessThanOrEqualTo(Audit.of(problem, partitioned).score());
    }

    @Test
    void repeatsExactlyUnderABudgetOfWork() {
        Problem problem = RandomProblems.fixedWeek(6, 80, 20);
        assertThat(solve(problem, 100_000)).isEqualTo(solve(problem, 100_000));
    }

    @Test
    void suitsOnlyWeeksWithManyCaregiversAlike() {
        assertThat(PartitionSearch.suits(FixedWeeks.monday(10, Hours.UNLIMITED, 8, 10)))
                .isTrue();
        assertThat(PartitionSearch.suits(FixedWeeks.monday(9, Hours.UNLIMITED, 8, 10)))
                .isFalse();
    }

    @Test
    void loadsOfTwiceTheUsualLengthCountFourfold() {
        assertThat(PartitionSearch.size(FixedWeeks.monday(1, Hours.UNLIMITED, 8, 10, 12, 14, 16, 18)))
                .isEqualTo(24);
    }

    private Plan solve(Problem problem, long work) {
        return search.improve(problem, Plan.empty(problem), Budget.ofWork(work), new Dice(1));
    }
}
