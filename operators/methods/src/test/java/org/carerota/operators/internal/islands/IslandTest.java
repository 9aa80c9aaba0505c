package org.carerota.operators.internal.islands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.construction.FirstPlanMethod;
import org.carerota.operators.draft.Scored;
import org.carerota.operators.front.Archive;
import org.carerota.operators.front.FrontStrategies;
import org.carerota.operators.front.Tradeoff;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class IslandTest {
    private static final List<String> METHODS = List.of("memetic", "scatter", "route-ga", "indirect-ga");
    private static final int SIZE = 12;
    private static final Settings SETTINGS = Conf.defaults()
            .with("construction.method", "random")
            .with("memetic.population", SIZE)
            .with("memetic.local_search_moves", 300)
            .with("scatter.reference_set", SIZE)
            .with("scatter.local_search_moves", 100)
            .with("route-ga.population", SIZE)
            .with("indirect-ga.population", SIZE)
            .with("nsga2.population", SIZE);
    private static final Problem WEEK = RandomProblems.agencyWeek(1, 3);
    private static final Plan RANDOM = firstPlan("random");

    @ParameterizedTest
    @FieldSource("METHODS")
    void aPopulationGoesOnWhereItStopped(String method) {
        Island founded = founded(method);
        assertThat(resume(method, founded, RANDOM, 1).plans())
                .as("with no time to breed")
                .isEqualTo(founded.plans());

        Island island = founded;
        for (int batch = 0; batch < 5; batch++) {
            island = resume(method, island, RANDOM, 3000 + batch);
            assertThat(island.plans()).hasSize(SIZE);
        }

        assertThat(island.generations()).isGreaterThanOrEqualTo(founded.generations() + 5);
        assertThat(island.plans().get(0).score())
                .isLessThan(founded.plans().get(0).score());
        assertThat(island.plans())
                .allMatch(member ->
                        member.score() == Audit.of(WEEK, member.plan()).score());
    }

    @ParameterizedTest
    @FieldSource("METHODS")
    void aBetterMigrantTakesThePlaceOfTheWorst(String method) {
        Island founded = founded(method);
        Plan migrant = firstPlan("ours");

        List<Scored> plans = resume(method, founded, migrant, 1).plans();

        assertThat(plans.get(0).plan()).isEqualTo(migrant);
        assertThat(plans.subList(1, SIZE)).isEqualTo(founded.plans().subList(0, SIZE - 1));
    }

    @ParameterizedTest
    @CsvSource({
        "memetic, memetic.crossover_rate, 1",
        "memetic, memetic.mutation_rate, 1",
        "memetic, memetic.improvement_rate, 1",
        "indirect-ga, indirect-ga.crossover_rate, 1",
        "indirect-ga, indirect-ga.mutation_rate, 1",
        "route-ga, route-ga.mutation_rate.most, 1",
        "route-ga, route-ga.structure, S2",
        "route-ga, route-ga.structure, S3"
    })
    void eachOperatorImprovesByItselfAndWithoutAnyNothingNewIsBred(String method, String setting, String value) {
        Settings idle = withoutOperators(method);
        Island founded = founded(method);

        Island still = resume(method, idle, founded, RANDOM, 2000);
        Island bred = resume(method, idle.with(setting, value), founded, RANDOM, 20_000);

        assertThat(still.plans()).isSubsetOf(founded.plans());
        assertThat(bred.plans().get(0).score())
                .isLessThan(founded.plans().get(0).score());
    }

    /** It only reorders a day, which seldom beats the best of the founders. */
    @Test
    void theCrossoverOfRoutesAloneBreedsSurvivors() {
        Island founded = founded("route-ga");
        Settings crossing = withoutOperators("route-ga").with("route-ga.crossover_rate.most", 1);

        assertThat(resume("route-ga", crossing, founded, RANDOM, 20_000).plans())
                .anyMatch(plan -> !founded.plans().contains(plan));
    }

    private static Settings withoutOperators(String method) {
        Settings idle = SETTINGS.with("route-ga.structure", "S1");
        for (String key : SETTINGS.values().keySet()) {
            idle = key.startsWith(method + ".") && key.contains("_rate") ? idle.with(key, 0) : idle;
        }
        return idle;
    }

    @Test
    void foundingStopsAtItsShareOfTheBatch() {
        Island island = Island.uninhabited(RANDOM);

        assertThat(resume("memetic", island.foundedWithin(0), RANDOM, 5000).plans())
                .hasSize(1);
        assertThat(resume("memetic", island.foundedWithin(1), RANDOM, 500).plans())
                .hasSizeBetween(2, SIZE - 1);
    }

    @Test
    void nsga2KeepsItsPopulationThoughTheArchiveForgetsIt() {
        FrontEvolution nsga2 = (FrontEvolution) FrontStrategies.named("nsga2", SETTINGS);
        Tradeoff week = Tradeoff.of(WEEK, SETTINGS);
        Island first = nsga2.resume(
                new Archive(week, RANDOM),
                Island.uninhabited(RANDOM).foundedWithin(1),
                Budget.ofWork(40_000),
                new Dice(1));

        Island second = nsga2.resume(new Archive(week, RANDOM), first, Budget.ofWork(1), new Dice(2));

        assertThat(first.generations()).isPositive();
        assertThat(second.plans()).hasSize(SIZE).containsExactlyInAnyOrderElementsOf(first.plans());
    }

    /** In batches that are each too short for it. */
    private static Island founded(String method) {
        Island island = Island.uninhabited(RANDOM);
        for (int batch = 0; batch < 100 && island.members().size() < SIZE; batch++) {
            island = resume(method, island.foundedWithin(1), RANDOM, 600 + batch);
        }
        assertThat(island.plans()).hasSize(SIZE);
        return island;
    }

    private static Island resume(String method, Island island, Plan migrant, long work) {
        return resume(method, SETTINGS, island, migrant, work);
    }

    private static Island resume(String method, Settings settings, Island island, Plan migrant, long work) {
        return ((PopulationSearch) Strategies.named(method, settings))
                .resume(WEEK, island, migrant, Budget.ofWork(work), new Dice(work));
    }

    private static Plan firstPlan(String method) {
        return new FirstPlanMethod(SETTINGS.with("construction.method", method))
                .make(WEEK, Optional.empty(), Budget.ofWork(100_000), new Dice(1));
    }
}
