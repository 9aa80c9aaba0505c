package org.carerota.operators.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class FixedSearchTest {
    private final FixedSearch search = new FixedSearch(FixedWeeks.WEEKLY);

    @Test
    void pairsTheMorningVisitsAndTheAfternoonVisits() {
        Problem problem = FixedWeeks.monday(2, Hours.UNLIMITED, 8, 9.25, 14, 15.5);
        Verdict verdict = Audit.of(problem, solve(problem, 5_000));
        assertThat(verdict.valid()).isTrue();
        assertThat(verdict.cost()).isEqualTo(2 + 10 * (135 + 150));
    }

    @Test
    void overlapsAsLittleAsItCanWhenStaffAreTooFew() {
        Problem problem = FixedWeeks.monday(2, Hours.UNLIMITED, 8, 8.25, 8.75);
        Verdict verdict = Audit.of(problem, solve(problem, 5_000));
        assertThat(verdict.unassigned()).isEmpty();
        assertThat(verdict.amount(Term.BROKEN_MINUTES)).isEqualTo(15 + 10);
    }

    @Property(tries = 60, seed = "1")
    void findsTheOptimumOfTinyWeeks(@ForAll long seed) {
        Problem problem = FixedWeeks.draw(seed, 5, 3);
        Verdict optimum = Audit.of(problem, BruteForce.optimum(problem));
        Assume.that(optimum.valid());
        assertThat(Audit.of(problem, solve(problem, 20_000)).score()).isEqualTo(optimum.score());
    }

    @Property(tries = 100, seed = "2")
    void neverReturnsWorseThanItWasGiven(@ForAll long seed) {
        Problem problem = FixedWeeks.draw(seed, 16, 4);
        Plan given = solve(problem, 3_000);
        Plan found = search.improve(problem, given, Budget.ofWork(100), new Dice(seed));
        assertThat(Audit.of(problem, found).score())
                .isLessThanOrEqualTo(Audit.of(problem, given).score());
    }

    @Test
    void handsOnAValidPlanFromAnInvalidOneEvenEarlyInARun() {
        Problem problem = RandomProblems.fixedWeek(5, 200, 50);
        Plan crowded = Plan.empty(problem);
        Arrays.setAll(crowded.caregivers(), visit -> problem.visit(visit).group() % 20);
        Plan found = search.improve(problem, crowded, Budget.ofWork(200_000).spanning(0, 0.1), new Dice(5));
        assertThat(Audit.of(problem, crowded).valid()).isFalse();
        assertThat(Audit.of(problem, found).faults()).isEmpty();
    }

    @Test
    void repeatsExactlyUnderABudgetOfWork() {
        Problem problem = RandomProblems.fixedWeek(6, 80, 20);
        assertThat(solve(problem, 20_000)).isEqualTo(solve(problem, 20_000));
    }

    @Test
    void leavesOutOnlyTheVisitThatNobodyMayServe() {
        Problem plain = FixedWeeks.monday(1, Hours.UNLIMITED, 8, 10);
        Visit first = plain.visit(0).edit().group(0).build();
        Visit second = plain.visit(1).edit().group(0).skills(Map.of("hoist", 1)).build();
        assertThat(solve(plain.with(List.of(first, second), plain.caregivers()), 100)
                        .unassigned())
                .containsExactly(1);
    }

    @Test
    void suitsOnlyWhatItPricesExactly() {
        Problem plain = FixedWeeks.monday(2, Hours.UNLIMITED, 8);
        assertThat(FixedSearch.suits(plain)).isTrue();
        assertThat(Stream.of(
                        plain.with(
                                List.of(plain.visit(0)
                                        .edit()
                                        .starts(new Window(480, 490))
                                        .build()),
                                plain.caregivers()),
                        plain.with(List.of(plain.visit(0).edit().staff(2).build()), plain.caregivers()),
                        FixedWeeks.fixed(plain, FixedWeeks.WEEKLY.with("weight.travel_minutes", 1)),
                        FixedWeeks.fixed(plain, FixedWeeks.WEEKLY.with("rules.unpaid_rest_minutes", 120)),
                        FixedWeeks.fixed(plain, Settings.ofProfile("agency"))))
                .noneMatch(FixedSearch::suits);
    }

    private Plan solve(Problem problem, long work) {
        Dice dice = new Dice(1);
        return search.improve(
                problem, FixedSearch.construct(problem, Budget.ofWork(work), dice), Budget.ofWork(work), dice);
    }
}
