package org.carerota.operators.improve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota;
import org.carerota.model.plan.Step;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.junit.jupiter.api.Test;

class StepsTest {
    /** A paid minute costs 10, and nothing else has a price. */
    private final Sketch week = Sketch.bare().set("weight.paid_minutes", 10).set("weight.unassigned", 100_000);

    @Test
    void takesTheBestStepFirstAndSaysWhatItGains() {
        List<Step> steps = find(waitingOnTwoDays(), visit -> false, 5);

        assertThat(steps).extracting(Step::saving).containsExactly(900.0, 300.0);
        assertThat(steps).extracting(Step::rows).containsExactly(1, 1);
        assertThat(steps.get(0).words())
                .isEqualTo(
                        "Give C00003's 10:00 call on Tue from K0 to K1: 10 minutes less travel, 90 minutes less paid time, one day out more");
    }

    @Test
    void spendsItsOneChangeOnTheBestStep() {
        assertThat(find(waitingOnTwoDays(), visit -> false, 1))
                .extracting(Step::saving)
                .containsExactly(900.0);
    }

    @Test
    void leavesLockedVisitsAlone() {
        assertThat(find(waitingOnTwoDays(), visit -> visit == 3, 5))
                .extracting(Step::saving)
                .containsExactly(300.0);
    }

    @Test
    void leavesAloneWhatBreaksARule() {
        waitingOnTwoDays();
        week.visit("1 08:10", 30);

        List<Step> steps = find(week.plan("V0 K0", "V1 K0", "V2 K0", "V3 K0", "V4 K0"), visit -> false, 5);

        assertThat(steps).extracting(Step::saving).containsExactly(300.0);
    }

    @Test
    void aSeriesGoesToAKnownFaceInOneStepOrNotAtAll() {
        week.set("weight.caregivers_per_client", 200).caregiver().caregiver();
        IntStream.range(0, 3)
                .forEach(day ->
                        week.visit(day + " 16:00", 30, visit -> visit.client(0).series(0)));
        week.visit("3 08:00", 30, visit -> visit.client(0).pinned(List.of(1)));
        Plan rota = week.plan("V0 K0", "V1 K0", "V2 K0", "V3 K1");

        assertThat(find(rota, visit -> false, 2)).isEmpty();
        assertThat(find(rota, visit -> false, 3))
                .extracting(Step::words)
                .containsExactly("Give C00000's 16:00 calls on Mon, Tue and Wed from K0 to K1: one face fewer");
    }

    @Test
    void aSwapIsOneStep() {
        // Each caregiver travels 40 minutes to a call that lies next door to the other's first.
        week.set("weight.travel_minutes", 5)
                .caregiver()
                .caregiver()
                .leg(0, 2, 40)
                .leg(1, 3, 40);
        week.visit("08:00", 30, visit -> visit.pinned(List.of(0)))
                .visit("08:00", 30, visit -> visit.pinned(List.of(1)));
        week.visit("09:10", 30).visit("09:10", 30);

        List<Step> steps = find(week.plan("V0 K0", "V1 K1", "V2 K0", "V3 K1"), visit -> false, 2);

        assertThat(steps).extracting(Step::saving).containsExactly(2 * 30 * 5.0);
        assertThat(steps).extracting(Step::rows).containsExactly(2);
    }

    @Test
    void drawsNoWaitOutUntilItIsUnpaid() {
        // Five minutes later, the wait of 115 minutes would be unpaid, and 1,150 saved.
        week.set("rules.unpaid_rest_minutes", 120).caregiver().visit("08:00", 30);
        week.visit("10:35", 30, visit -> visit.starts(Sketch.window("10:35", "10:40")));
        Plan rota = week.plan("V0 K0", "V1 K0");

        assertThat(find(rota, visit -> false, 1)).extracting(Step::saving).containsExactly(1150.0);
        week.set("weight.split_days", 1200);
        assertThat(find(rota, visit -> false, 1)).isEmpty();
    }

    @Property(tries = 80, seed = "1")
    void everyStepKeepsTheRulesAndSavesWhatItSays(@ForAll long seed) {
        Problem drawn = seed % 2 == 0 ? RandomProblems.draw(seed, 25, 6) : RandomProblems.drawEmployer(seed, 25, 6);
        Plan rota = Start.from(drawn, Optional.empty(), Budget.ofWork(1), new Dice(seed));
        Problem problem = new Baseline(rota).promisedIn(drawn);
        int limit = 1 + Math.floorMod(seed / 2, 12);

        List<Step> steps = Steps.find(problem, rota, visit -> false, limit, Budget.ofWork(30_000), new Dice(seed));

        Plan plan = rota;
        for (Step step : steps) {
            Verdict before = Audit.of(problem, plan);
            plan = step.change().applyTo(plan);
            Verdict after = Audit.of(problem, plan);
            assertThat(after.valid() || !before.valid()).isTrue();
            assertThat(step.saving()).isPositive().isCloseTo(before.cost() - after.cost(), within(1e-6));
        }
        assertThat(steps).isSortedAccordingTo(Comparator.comparingDouble(step -> -step.saving() / step.rows()));
        assertThat(rowsNotIn(problem, rota, plan)).isLessThanOrEqualTo(limit);
    }

    @Test
    void twoSearchesAddUpWithinTheLimit() {
        Plan rota = waitingOnTwoDays();
        Plan monday = week.plan("V0 K0", "V1 K1", "V2 K0", "V3 K0");
        Plan tuesday = week.plan("V0 K0", "V1 K0", "V2 K0", "V3 K1");
        Problem problem = Steps.problemFor(week.problem(), rota);

        assertThat(new ChangeSearch(2).combine(problem, rota, tuesday, monday))
                .isEqualTo(week.plan("V0 K0", "V1 K1", "V2 K0", "V3 K1"));
        assertThat(new ChangeSearch(1).combine(problem, rota, tuesday, monday)).isEqualTo(tuesday);
        assertThat(new ChangeSearch(1).combine(problem, rota, monday, tuesday)).isEqualTo(tuesday);
    }

    @Test
    void whatMustChangeHoldsNoImprovement() {
        waitingOnTwoDays();
        week.visit("1 08:10", 30);
        Rota clashing = week.rota("V0 K0", "V1 K0", "V2 K0", "V3 K0", "V4 K0");
        Problem musts = Musts.problemFor(week.problem(), clashing);

        Plan fewest = Musts.fewest(musts, week.plan("V0 K0", "V1 K1", "V2 K0", "V3 K1", "V4 K1"));

        assertThat(fewest).isEqualTo(week.plan("V0 K0", "V1 K0", "V2 K0", "V3 K0", "V4 K1"));
        assertThat(Musts.asStep(clashing, fewest, 0).change().visits()).containsExactly(4);
    }

    /** K0 is paid for 30 idle minutes on Monday, and for 90 on Tuesday. K1 is free, but for K0's first calls. */
    private Plan waitingOnTwoDays() {
        week.visit("08:00", 30, visit -> visit.pinned(List.of(0))).visit("09:00", 30);
        week.visit("1 08:00", 30, visit -> visit.pinned(List.of(0))).visit("1 10:00", 30);
        return week.caregiver().caregiver().plan("V0 K0", "V1 K0", "V2 K0", "V3 K0");
    }

    private List<Step> find(Plan rota, IntPredicate locked, int limit) {
        return Steps.find(week.problem(), rota, locked, limit, Budget.ofWork(100_000), new Dice(1));
    }

    private static long rowsNotIn(Problem problem, Plan rota, Plan plan) {
        List<Rota.Stop> old = Rota.of(problem, rota).stops();
        return Rota.of(problem, plan).stops().stream()
                .filter(row -> !old.contains(row))
                .count();
    }
}
