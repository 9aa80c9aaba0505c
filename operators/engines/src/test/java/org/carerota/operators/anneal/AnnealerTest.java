package org.carerota.operators.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.moves.Move;
import org.carerota.operators.moves.Toolkit;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Strategy;
import org.carerota.operators.start.Start;
import org.carerota.operators.state.State;
import org.junit.jupiter.api.Test;

class AnnealerTest {
    @Property(tries = 40, seed = "1")
    void aStateThatHasServedAnotherBatchSearchesLikeANewOne(@ForAll long seed) {
        Problem problem = RandomProblems.drawEmployer(seed, 60, 10);
        Annealer annealer = new Annealer(Conf.defaults());
        Plan halfway = annealer.improve(
                problem, Plan.empty(problem), Budget.ofWork(5000).spanning(0, 0.7), new Dice(1));

        Plan used = annealer.improve(problem, halfway, Budget.ofWork(5000).spanning(0.7, 0.9), new Dice(2));
        Plan fresh = annealer.improve(
                RandomProblems.drawEmployer(seed, 60, 10),
                halfway,
                Budget.ofWork(5000).spanning(0.7, 0.9),
                new Dice(2));

        assertThat(used).isEqualTo(fresh);
    }

    private static final Settings SETTINGS = Conf.defaults();

    @Property(tries = 150, seed = "2")
    void everyMoveLeavesTheStateEqualToTheAudit(@ForAll long seed, @ForAll boolean asRounds) {
        Problem problem = asRounds
                ? RandomProblems.drawRounds(seed)
                : seed % 2 == 0 ? RandomProblems.draw(seed) : RandomProblems.drawEmployer(seed);
        State state = State.of(problem, start(problem, seed));
        Toolkit kit = new Toolkit(state, new Dice(seed));
        Move[] moves = Repertoire.movesFor(kit);
        for (int step = 0; step < 300; step++) {
            int visit = kit.dice.below(state.visits.count);
            Move move = moves[
                    state.routes.serves(visit) ? step % moves.length : Repertoire.Kind.REBUILD_STRETCHES.ordinal()];
            Plan before = state.plan();
            if (move.attempt(visit, Long.MAX_VALUE / 2)) {
                Verdict verdict = Audit.of(problem, state.plan());
                assertThat(state.score()).isEqualTo(verdict.score());
                assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict))
                        .as("%s", verdict.faults())
                        .isTrue();
            } else {
                state.undo(0);
                assertThat(state.plan()).isEqualTo(before);
            }
            state.commit();
        }
    }

    @Property(tries = 100, seed = "3")
    void breaksNoRuleAndEndsNoWorse(@ForAll long seed, @ForAll boolean asRounds, @ForAll boolean published) {
        Problem problem = asRounds
                ? RandomProblems.drawRounds(seed)
                : seed % 2 == 0 ? RandomProblems.draw(seed) : RandomProblems.drawEmployer(seed);
        Plan start = start(problem, seed);
        Strategy strategy = published ? new OnePlusOne(SETTINGS) : new Annealer(SETTINGS);

        Verdict verdict = Audit.of(problem, strategy.improve(problem, start, Budget.ofWork(10_000), new Dice(seed)));

        assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict))
                .as("%s", verdict.faults())
                .isTrue();
        assertThat(verdict.score()).isLessThanOrEqualTo(Audit.of(problem, start).score());
    }

    @Property(tries = 40, seed = "4")
    void findsTheOptimumOfTinyProblems(@ForAll long seed) {
        Problem problem = RandomProblems.tiny(seed);

        Plan found =
                new Annealer(SETTINGS).improve(problem, start(problem, seed), Budget.ofWork(100_000), new Dice(seed));

        assertThat(Audit.of(problem, found).score())
                .isLessThanOrEqualTo(
                        Audit.of(problem, BruteForce.optimum(problem)).score());
    }

    @Property(tries = 60, seed = "5")
    void servesAsManyAsBruteForceWhereFewJourneysExist(@ForAll long seed) {
        Problem problem = RandomProblems.tinyAndSparse(seed);

        Plan found =
                new Annealer(SETTINGS).improve(problem, Plan.empty(problem), Budget.ofWork(100_000), new Dice(seed));

        assertThat(found.unassigned())
                .hasSameSizeAs(BruteForce.optimum(problem).unassigned().toArray());
    }

    @Test
    void repeatsItselfOnABudgetOfWork() {
        Problem problem = RandomProblems.agencyWeek(1, 10);
        Supplier<Plan> run =
                () -> new Annealer(SETTINGS).improve(problem, start(problem, 1), Budget.ofWork(50_000), new Dice(5));

        assertThat(run.get()).isEqualTo(run.get()).isNotEqualTo(start(problem, 1));
    }

    @Test
    void theOnePlusOneMutatesAtItsRate() {
        Dice dice = new Dice(1);

        double meanSkip = IntStream.range(0, 20_000)
                .map(i -> OnePlusOne.skip(0.05, dice))
                .average()
                .orElseThrow();

        assertThat(meanSkip).isBetween(18.5, 19.5); // One group in twenty.
    }

    private static Plan start(Problem problem, long seed) {
        return Start.from(
                problem, Optional.of(RandomProblems.anyPlan(problem, seed)), Budget.ofWork(1_000_000), new Dice(seed));
    }
}
