package org.carerota.operators.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontStrategiesTest {
    private static final Settings SETTINGS = Conf.defaults().with("nsga2.population", 20);

    @ParameterizedTest
    @ValueSource(longs = {1, 4})
    void bialnsFindsNineTenthsOfTheExactFront(long seed) {
        Tradeoff day = TinyDays.draw(seed, 5, 2, 30);
        List<Point> exact = TinyDays.exact(day);

        List<Point> found =
                TinyDays.points(TinyDays.searched(day, "bialns", Settings.ofProfile("cost-welfare"), 400_000));

        assertThat(Indicators.of(exact, found).coverage()).isZero();
        assertThat((double) exact.stream().filter(found::contains).count()).isGreaterThanOrEqualTo(0.9 * exact.size());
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
        Problem problem = asRounds ? RandomProblems.drawRounds(seed) : RandomProblems.draw(seed);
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
    void spreadsOverAWeekServesEveryoneAndRepeatsItself(String strategy) {
        Tradeoff week = Tradeoff.of(RandomProblems.agencyWeek(1, 8), SETTINGS);
        Supplier<List<Candidate>> run = () -> {
            Archive archive = TinyDays.searched(week, "bialns", SETTINGS, 5000);
            for (int turn = 0; turn < SETTINGS.whole("front.rounds"); turn++) {
                Budget budget = Budget.ofWork(8000);
                FrontStrategies.named(strategy, SETTINGS).extend(archive, turn, budget, new Dice(turn));
                assertThat(budget.evaluations()).isBetween(8000L, 9500L);
            }
            return archive.members();
        };

        assertThat(run.get())
                .hasSizeGreaterThanOrEqualTo(10)
                .allSatisfy(found -> assertThat(found.plan().unassigned()).isEmpty())
                .isEqualTo(run.get());
    }
}
