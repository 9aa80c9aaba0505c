package org.carerota.operators.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Settings;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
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
    void givesNoneForWindows() {
        assertThat(boundOf(RandomProblems.agencyWeek(1, 5))).isEmpty();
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
