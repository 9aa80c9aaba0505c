package org.carerota.operators.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontStrategiesTest {
    private static final Settings SETTINGS = Conf.defaults().with("nsga2.population", 20);

    @Test
    void bialnsFindsNineTenthsOfTheExactFrontOnEachOfTenDays() {
        for (long seed = 1; seed <= 10; seed++) {
            Archive archive = TinyDays.searched(
                    TinyDays.draw(seed, 5, 2, 30), "bialns", Settings.ofProfile("cost-welfare"), 400_000);
            List<Point> found = TinyDays.points(archive);

            // The solver proves the front sooner where plans that are known bound it.
            FrontStrategies.named(FrontStrategies.EXACT, TinyDays.SOLVER_ALONE)
                    .extend(archive, 0, Budget.ofWork(Long.MAX_VALUE), new Dice(1));
            List<Point> exact = TinyDays.points(archive);

            assertThat((double) exact.stream().filter(found::contains).count())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(0.9 * exact.size());
        }
    }

    @Property(tries = 20, seed = "2")
    void bialnsDoesSoUnderEveryRuleOfAnAgency(@ForAll long seed) {
        Tradeoff week = TinyDays.underAnyRules(seed);
        List<Point> exact = TinyDays.exact(week);

        List<Point> found = TinyDays.points(TinyDays.searched(week, "bialns", SETTINGS, 60_000));

        assertThat((double) exact.stream().filter(found::contains).count()).isGreaterThanOrEqualTo(0.9 * exact.size());
    }

    @Property(tries = 40, seed = "1")
    void eachKeepsEveryRuleAndPlacesItsPlansAsTheAuditDoes(@ForAll long seed, @ForAll boolean asRounds) {
        Problem problem = asRounds
                ? RandomProblems.drawRounds(seed)
                : RandomProblems.withClientNeeds(RandomProblems.draw(seed), seed);
        Tradeoff tradeoff = new Tradeoff(
                problem, Set.of(Term.AFFINITY_SHORTFALL, Term.OFF_PREFERENCE_MINUTES, Term.TOTAL_TARDINESS));
        for (String strategy : List.of("auto", "bialns", "nsga2")) {
            for (Candidate found :
                    TinyDays.searched(tradeoff, strategy, SETTINGS, 5000).members()) {
                Verdict verdict = Audit.of(problem, found.plan());
                assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict))
                        .as("%s: %s", strategy, verdict.faults())
                        .isTrue();
                assertThat(found.point()).isEqualTo(TinyDays.audited(tradeoff, verdict));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "bialns", "nsga2"})
    void spreadsFromOnePlanOverAWeekServesEveryoneAndRepeatsItself(String strategy) {
        Tradeoff week = Tradeoff.of(RandomProblems.agencyWeek(1, 8), SETTINGS);
        Plan start = Start.from(week.problem(), Optional.empty(), Budget.ofWork(10_000), new Dice(1));
        IntFunction<List<Candidate>> run = seed -> {
            Archive archive = new Archive(week, start);
            for (int turn = 0; turn < SETTINGS.whole("front.rounds"); turn++) {
                Budget budget = Budget.ofWork(8000);
                FrontStrategies.named(strategy, SETTINGS).extend(archive, turn, budget, new Dice(100L * seed + turn));
                assertThat(budget.evaluations()).isBetween(8000L, 9500L);
            }
            return archive.members();
        };

        // One run's front has from 7 to 15 plans, by its luck.
        List<List<Candidate>> fronts = IntStream.range(0, 8).mapToObj(run).toList();

        assertThat(fronts.stream().mapToInt(List::size).average().orElseThrow()).isGreaterThanOrEqualTo(10);
        assertThat(fronts.stream().flatMap(List::stream))
                .allSatisfy(found -> assertThat(found.plan().unassigned()).isEmpty());
        assertThat(run.apply(0)).isEqualTo(fronts.get(0));
    }
}
