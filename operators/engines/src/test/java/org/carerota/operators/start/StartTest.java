package org.carerota.operators.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.model.travel.Travel;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class StartTest {
    private static final Settings SETTINGS = Conf.defaults();

    @Property(tries = 100, seed = "1")
    void mendsAnyPlanAndNeverMakesAValidOneWorse(@ForAll long seed) {
        Problem problem = RandomProblems.draw(seed);

        Plan mended = start(problem, Optional.of(RandomProblems.anyPlan(problem, seed)), 1_000_000);
        Verdict verdict = Audit.of(problem, mended);

        assertThat(BruteForce.breaksOnlyPricedRules(problem, verdict)).isTrue();
        assertThat(Audit.of(problem, start(problem, Optional.of(mended), 1)).score())
                .isLessThanOrEqualTo(verdict.score());
    }

    @Test
    void theFirstPlanIsFinishedHoweverSmallTheBudget() {
        Problem problem = RandomProblems.agencyWeek(1, 30);

        Plan hurried = start(problem, Optional.empty(), 100);

        assertThat(Audit.of(problem, hurried).valid()).isTrue();
        assertThat(hurried.unassigned()).isEmpty();
    }

    @Property(tries = 5, seed = "2")
    void findsValidStartsForTheCrewsOfATightPlan(@ForAll long seed) {
        Problem problem = RandomProblems.agencyWeek(seed, 25);
        Plan tight = new Annealer(SETTINGS)
                .improve(problem, start(problem, Optional.empty(), 100_000), Budget.ofWork(200_000), new Dice(seed));
        Rota untimed = new Rota(Rota.of(problem, tight).stops().stream()
                .map(stop -> Rota.Stop.of(problem, stop.visit(), stop.caregiver(), Rota.UNTIMED))
                .toList());

        Verdict verdict = Audit.of(problem, Timetable.complete(problem, untimed));

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.cost()).isLessThan(1.02 * Audit.of(problem, tight).cost());
    }

    private static Plan start(Problem problem, Optional<Plan> given, long work) {
        return Start.from(problem, given, Budget.ofWork(work), new Dice(1));
    }

    @Test
    void theFirstPlanFindsARoundThatWorksOnlyAsAWhole() {
        Sketch ring = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("09:00", 30)
                .visit("10:00", 30)
                .caregiver(caregiver -> caregiver.home(9).finish(9));
        for (int[] way : new int[][] {{0, 9}, {1, 9}, {9, 1}, {9, 2}, {0, 2}}) {
            ring.leg(way[0], way[1], Travel.UNREACHABLE);
        }

        assertThat(start(ring.problem(), Optional.empty(), 1).unassigned()).isEmpty();
    }
}
