package org.carerota.operators.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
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
import org.carerota.operators.region.Cutout;
import org.carerota.operators.region.Region;
import org.carerota.operators.region.Shape;
import org.carerota.operators.region.Territory;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.carerota.operators.search.Strategy;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What every strategy promises, for each of those that work on a draft. */
class PublishedMethodsTest {
    private static final List<String> METHODS =
            List.of("vns", "memetic", "hyper-heuristic", "scatter", "route-ga", "indirect-ga", "alns");
    private static final Settings DEFAULTS = Conf.defaults();
    private static final Problem WEEK = RandomProblems.agencyWeek(1, 10);

    @Property(tries = 60, seed = "1")
    void eachKeepsEveryRuleOfAnyProfileAndEndsNoWorse(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Problem problem =
                switch (dice.below(3)) {
                    case 0 -> RandomProblems.draw(seed);
                    case 1 -> RandomProblems.drawRounds(seed);
                    default -> RandomProblems.drawPublished(seed);
                };
        Plan start = dice.chance(0.3) ? Plan.empty(problem) : randomPlan(problem, seed);
        Settings settings = anyOperators(dice);
        for (String method : METHODS) {
            Plan found = Strategies.named(method, settings).improve(problem, start, Budget.ofWork(5000), dice);

            Verdict verdict = Audit.of(problem, found);
            assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict))
                    .as("%s: %s", method, verdict.faults())
                    .isTrue();
            assertThat(verdict.score())
                    .as(method)
                    .isLessThanOrEqualTo(Audit.of(problem, start).score());
        }
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void improvesAPoorWeekKeepsItsBudgetAndRepeatsItself(String method) {
        Plan start = randomPlan(WEEK, 1);
        Strategy strategy = Strategies.named(method, DEFAULTS);
        Budget budget = Budget.ofWork(60_000).spanning(0.5, 1);

        Plan found = strategy.improve(WEEK, start, budget, new Dice(2));

        assertThat(Audit.of(WEEK, found).cost())
                .isLessThan(0.95 * Audit.of(WEEK, start).cost());
        assertThat(budget.evaluations()).isBetween(60_000L, 61_000L);
        assertThat(strategy.improve(WEEK, start, Budget.ofWork(60_000).spanning(0.5, 1), new Dice(2)))
                .isEqualTo(found);
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void servesAWholeWeekFromNothing(String method) {
        Plan found =
                Strategies.named(method, DEFAULTS).improve(WEEK, Plan.empty(WEEK), Budget.ofWork(60_000), new Dice(1));

        assertThat(found.unassigned()).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void improvesARegionSoThatTheWholePlanGains(String method) {
        Plan start = randomPlan(WEEK, 1);
        Dice dice = new Dice(1);
        Region region = new Territory(WEEK)
                .take(start, State.of(WEEK, start)::paid, new Shape(0.4, 2, 1), dice)
                .orElseThrow();
        Cutout cutout = Cutout.of(WEEK, start, region);

        Plan found = Strategies.named(method, DEFAULTS)
                .improve(cutout.problem(), cutout.plan(), Budget.ofWork(20_000).spanning(0.5, 1), dice);

        assertThat(cutout.fitsBack(found)).isTrue();
        Verdict merged = Audit.of(WEEK, cutout.putBack(found));
        assertThat(merged.faults()).isEmpty();
        assertThat(merged.cost()).isLessThan(Audit.of(WEEK, start).cost());
    }

    @ParameterizedTest
    @CsvSource({
        "route-ga, route-ga.structure, S17",
        "route-ga, route-ga.mutation_rate.most, 0",
        "indirect-ga, indirect-ga.crossover, PMX"
    })
    void refusesASettingOutsideItsRange(String method, String key, String value) {
        assertThatThrownBy(() -> Strategies.named(method, DEFAULTS.with(key, value)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(key);
    }

    @Test
    void vndStopsWhereNoMoveImprovesAndVnsGoesOn() {
        Problem week = RandomProblems.agencyWeek(1, 3);
        Plan start = randomPlan(week, 1);
        Budget budget = Budget.ofWork(30_000);
        Strategy vnd = Strategies.named("vnd", DEFAULTS);

        Plan found = vnd.improve(week, start, budget, new Dice(1));

        assertThat(budget.isSpent()).isFalse();
        assertThat(Audit.of(week, found).cost())
                .isLessThan(Audit.of(week, start).cost());
        assertThat(vnd.improve(week, found, SmallDays.ample(), new Dice(2))).isEqualTo(found);
        Plan shaken = Strategies.named("vns", DEFAULTS).improve(week, start, Budget.ofWork(30_000), new Dice(1));
        assertThat(Audit.of(week, shaken).cost())
                .isLessThan(Audit.of(week, found).cost());
    }

    private static Plan randomPlan(Problem problem, long seed) {
        Dice dice = new Dice(seed);
        Draft draft = new Draft(problem, Plan.empty(problem), SmallDays.ample(), dice);
        for (int job = 0; job < draft.jobs.count(); job++) {
            draft.shiftToFirst(draft.jobs.firstSlot(job), dice.order(draft.caregivers()));
        }
        return draft.snapshot().plan();
    }

    /** With small populations, so that a small budget reaches their breeding. */
    private static Settings anyOperators(Dice dice) {
        List<String> crossovers = List.of("1PX", "2PX", "UX", "HUX", "CGX", "PMGreedyX", "FCX", "PMFCX");
        List<String> mutations = List.of("swap", "inversion", "scramble", "flip", "zero-flip");
        return DEFAULTS.with("indirect-ga.crossover", crossovers.get(dice.below(crossovers.size())))
                .with("indirect-ga.mutation", mutations.get(dice.below(mutations.size())))
                .with("indirect-ga.population", 10)
                .with("route-ga.structure", "S" + dice.between(1, 16))
                .with("route-ga.population", 10)
                .with("memetic.local_search_moves", 300)
                .with("scatter.local_search_moves", 300)
                .with("hyper-heuristic.moves_per_step", 3)
                .with("construction.method", dice.flip() ? "cp" : "random");
    }
}
