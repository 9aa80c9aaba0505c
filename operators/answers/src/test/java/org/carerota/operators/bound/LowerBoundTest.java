package org.carerota.operators.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.anneal.Annealer;
import org.carerota.operators.fixed.FixedWeeks;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
    @Test
    void isExactForOneDayWithoutGroupsOrLimits() {
        assertThat(boundOf(FixedWeeks.monday(2, Hours.UNLIMITED, 8, 9.25, 14, 15.5)))
                .hasValue(2 + 10 * (135 + 150));
    }

    @Test
    void chargesOnlyForTheCaregiversWhoAreNeeded() {
        assertThat(boundOf(FixedWeeks.monday(9, Hours.UNLIMITED, 8, 12))).hasValue(2 + 10 * 120);
    }

    @Test
    void chargesForOverlapsThatCannotBeAvoided() {
        assertThat(boundOf(FixedWeeks.monday(1, Hours.UNLIMITED, 8, 8.75))).hasValue(1 + 10 * 105 + 1000 * 25);
    }

    @Test
    void fallsBackOnTheCareWhenTheBudgetIsSpent() {
        Problem problem = FixedWeeks.monday(1, Hours.UNLIMITED, 8, 12);
        assertThat(LowerBound.of(problem, Budget.ofWork(1))).hasValue(10 * 120);
    }

    @Test
    void countsCareFacesAffinityAndTheLinkThatOneCaregiverMustMake() {
        Problem problem = Sketch.of("agency")
                .visit("08:00", 30, visit -> visit.starts(Sketch.window("08:00", "08:10")))
                .visit("09:00", 30, visit -> visit.starts(Sketch.window("09:00", "09:10")))
                .caregiver(Sketch.shift("08:00", "09:50"))
                .leg(0, 1, 5)
                .problem();

        // From 08:10 to 09:30 are paid. Two clients each meet a face of affinity 3.
        assertThat(boundOf(problem)).hasValue(10 * 80 + 5 * 5 + 2 * (200 + 2 * 10));
    }

    @Test
    void aClientMeetsTwoFacesWhereNoShiftHoldsBothCalls() {
        Problem problem = Sketch.of("agency")
                .visit("08:00", 30, visit -> visit.client(0))
                .visit("20:00", 30, visit -> visit.client(0))
                .caregiver(Sketch.shift("07:00", "12:00"))
                .caregiver(Sketch.shift("18:00", "22:00"))
                .problem();

        assertThat(boundOf(problem)).hasValue(10 * 60 + 2 * (200 + 2 * 10));
    }

    @Property(tries = 300, seed = "2")
    void neverExceedsAValidPlanWithWindowsThatServesAll(@ForAll long seed) {
        Problem problem = seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.tinyAndSparse(seed);
        OptionalDouble bound = boundOf(problem);
        Assume.that(bound.isPresent());

        assertThat(BruteForce.plans(problem)
                        .filter(plan -> problem.missed(plan::serves).findAny().isEmpty())
                        .map(plan -> Audit.of(problem, plan))
                        .filter(Verdict::valid))
                .allMatch(verdict -> verdict.cost() >= bound.getAsDouble());
    }

    @Property(tries = 150, seed = "3")
    void neverExceedsWhatTheSearchFindsUnderAnEmployersRules(@ForAll long seed) {
        Problem problem = RandomProblems.drawEmployer(seed, 6, 8);
        Plan plan = new Annealer(Conf.defaults())
                .improve(problem, Plan.empty(problem), Budget.ofWork(5_000), new Dice(seed));
        Verdict verdict = Audit.of(problem, plan);

        assertThat(
                        verdict.valid() && verdict.unassigned().isEmpty()
                                ? boundOf(problem).orElse(0)
                                : 0)
                .isLessThanOrEqualTo(verdict.cost());
    }

    @Property(tries = 150, seed = "1")
    void neverExceedsTheOptimum(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Settings settings = FixedWeeks.anyWeights(dice).with("weight.travel_minutes", dice.below(2) * dice.below(30));
        Problem problem = FixedWeeks.fixed(FixedWeeks.draw(seed, 5, dice.between(1, 3)), settings);
        OptionalDouble bound = boundOf(problem);
        Assume.that(bound.isPresent());
        assertThat(bound.getAsDouble())
                .isLessThanOrEqualTo(
                        Audit.of(problem, BruteForce.optimum(problem)).cost());
    }

    private static OptionalDouble boundOf(Problem problem) {
        return LowerBound.of(problem, Budget.ofWork(Long.MAX_VALUE));
    }
}
