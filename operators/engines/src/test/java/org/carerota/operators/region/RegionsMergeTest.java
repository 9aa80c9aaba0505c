package org.carerota.operators.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.carerota.model.audit.Audit;
import org.carerota.model.plan.Change;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Dice;
import org.carerota.operators.state.State;

/** On random problems with every rule on at random, whatever regions do by themselves holds in the whole plan. */
class RegionsMergeTest {
    private static final Set<Term> SPANNING = Set.of(
            Term.HIGHEST_TARDINESS,
            Term.MAX_WAITING_TIME,
            Term.MAX_IDLE_TIME,
            Term.WORKLOAD_BALANCE,
            Term.EXTRA_PARTNERS);

    @Property(tries = 250, shrinking = ShrinkingMode.OFF, seed = "1")
    void regionsSearchedAtOnceMergeIntoAValidPlan(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Problem problem = draw(seed, dice);
        Plan plan = RandomWalk.from(problem, Plan.empty(problem), 1000, dice);
        Territory territory = new Territory(problem);
        Map<Region, Plan[]> leased = new LinkedHashMap<>();
        for (int step = 0; step < 12; step++) {
            Plan base = plan;
            take(territory, problem, base, dice).ifPresent(region -> {
                Cutout cutout = Cutout.of(problem, base, region);
                Plan found = RandomWalk.from(cutout.problem(), cutout.plan(), 300, dice);
                assertThat(cutout.fitsBack(found)).isTrue();
                leased.put(region, new Plan[] {base, cutout.putBack(found)});
            });
            while (!leased.isEmpty() && (leased.size() == 4 || dice.chance(0.3))) {
                Region region = List.copyOf(leased.keySet()).get(dice.below(leased.size()));
                Plan[] beforeAndAfter = leased.remove(region);
                plan = merge(beforeAndAfter[0], beforeAndAfter[1], plan);
                territory.giveBack(region);
                assertThat(State.of(problem, plan).isValid()).isTrue();
            }
        }
    }

    @Property(tries = 250, shrinking = ShrinkingMode.OFF, seed = "2")
    void aRegionGainsWhatTheWholePlanGains(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Problem drawn = draw(seed, dice);
        Problem problem = drawn.with(drawn.objective().scaled(SPANNING, 0));
        Plan plan = RandomWalk.from(problem, Plan.empty(problem), 1000, dice);
        State state = State.of(problem, plan);
        Shape shape = new Shape(0.5, dice.between(1, 7), 0);
        new Territory(problem).take(plan, state::paid, shape, dice).ifPresent(region -> {
            Cutout cutout = Cutout.of(problem, plan, region);
            Plan found = RandomWalk.from(cutout.problem(), cutout.plan(), 300, dice);

            assertThat(cutout.putBack(cutout.plan())).isEqualTo(plan);
            assertThat(score(cutout.problem(), found) - score(cutout.problem(), cutout.plan()))
                    .isEqualTo(score(problem, cutout.putBack(found)) - score(problem, plan));
        });
    }

    private static Problem draw(long seed, Dice dice) {
        return dice.chance(0.15)
                ? RandomProblems.drawRounds(seed)
                : dice.flip()
                        ? RandomProblems.draw(seed, 40, 8)
                        : withoutLifts(RandomProblems.drawEmployer(seed, 40, 8));
    }

    /** A week with lifts is never cut. */
    private static Problem withoutLifts(Problem problem) {
        return problem.with(
                problem.visits(),
                problem.caregivers().stream()
                        .map(caregiver -> caregiver.edit().takesLifts(false).build())
                        .toList());
    }

    private static Optional<Region> take(Territory territory, Problem problem, Plan plan, Dice dice) {
        Shape shape = new Shape(0.1 + 0.4 * dice.fraction(), dice.between(1, 7), dice.fraction());
        return territory.take(plan, State.of(problem, plan)::paid, shape, dice);
    }

    private static Plan merge(Plan before, Plan after, Plan current) {
        return Rebase.onto(current, before, Change.between(before, after)).applyTo(current);
    }

    private static long score(Problem problem, Plan plan) {
        return Audit.of(problem, plan).score();
    }
}
