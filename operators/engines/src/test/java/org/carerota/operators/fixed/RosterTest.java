package org.carerota.operators.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class RosterTest {
    @Property(tries = 300, seed = "1")
    void followsTheAuditThroughAnyMoves(@ForAll long seed) {
        Dice dice = new Dice(seed);
        assertFollowsAudit(FixedWeeks.draw(seed, dice.between(4, 24), dice.between(2, 6)), dice, 15);
    }

    @Property(tries = 50, seed = "2")
    void countsHoursThatAreWorkedOrKeptOutsideARegion(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Problem whole = FixedWeeks.draw(seed, 12, 4);
        int weeks = 4 * whole.horizon().weeks();
        Surroundings outside = new Surroundings(
                IntStream.generate(() -> dice.below(3) * dice.below(200))
                        .limit(weeks)
                        .toArray(),
                IntStream.generate(() -> dice.below(200)).limit(weeks).toArray(),
                Set.of());
        Problem region = new Problem(
                whole.horizon(),
                whole.visits(),
                whole.caregivers(),
                whole.clients(),
                whole.places(),
                whole.travel(),
                whole.affinity(),
                whole.rules(),
                whole.objective(),
                outside);
        assertFollowsAudit(region, dice, 15);
    }

    @Test
    void pricesLoadsTooLongForAMask() {
        assertFollowsAudit(RandomProblems.fixedWeek(3, 140, 2), new Dice(3), 10);
    }

    @Test
    void pricesWeeksTooLargeForATableOfClashes() {
        assertFollowsAudit(RandomProblems.fixedWeek(4, 5100, 1300), new Dice(4), 2);
    }

    /** The roster leaves out what no choice of caregivers changes, so the two scores differ by a constant. */
    private static void assertFollowsAudit(Problem problem, Dice dice, int steps) {
        Roster roster = Roster.of(problem, RandomProblems.anyPlan(problem, dice.next()));
        NearBundles neighbours = new NearBundles(roster, 4, dice);
        new Greedy(roster, 1).complete(neighbours, Budget.ofWork(1), dice);
        Annealing annealing = new Annealing(roster, neighbours, Cooling.of(problem, 10_000, 100), dice);
        long constant = Audit.of(problem, roster.plan()).score() - roster.score();
        for (int step = 0; step < steps; step++) {
            annealing.step(dice.chance(0.2) ? 0.98 : dice.fraction(), dice.flip());
            Verdict verdict = Audit.of(problem, roster.plan());
            assertThat(roster.score() + constant).isEqualTo(verdict.score());
            assertThat((double) roster.broken()).isEqualTo(verdict.amount(Term.BROKEN_MINUTES));
            assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict)).isTrue();
        }
    }
}
