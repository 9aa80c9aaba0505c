package org.carerota.operators.hire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.audit.Audit;
import org.carerota.model.audit.Verdict;
import org.carerota.model.audit.WorkingDay;
import org.carerota.model.internal.HireKind;
import org.carerota.model.internal.Hiring;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.settings.Conf;
import org.carerota.model.settings.Settings;
import org.carerota.model.staffing.LeastStaff;
import org.carerota.model.testing.BruteForce;
import org.carerota.model.testing.RandomProblems;
import org.carerota.model.testing.Sketch;
import org.carerota.operators.room.Packing;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.start.Start;
import org.junit.jupiter.api.Test;

class FewestHiresTest {
    private static final Settings SETTINGS = Conf.defaults();

    @Test
    void threeVisitsThatFitOneAfterAnotherNeedOneHire() {
        Sketch sketch = Sketch.of("agency");
        for (int visit = 0; visit < 3; visit++) {
            sketch.visit("08:00", 30, wide -> wide.starts(window("08:00", "09:20")));
        }

        assertThat(hire(sketch, SETTINGS, kind("carer", Horizon.NEVER)).added()).hasSize(1);
    }

    @Test
    void travelCanNeedMoreThanTheProvenLeast() {
        Sketch sketch = Sketch.of("agency").visit("08:00", 30).visit("08:35", 30);

        HiredPlan hired = hire(sketch, SETTINGS, kind("carer", Horizon.NEVER));

        assertThat(hired.problem().caregivers()).map(Caregiver::id).containsExactly("carer-1", "carer-2");
    }

    @Test
    void whereLimitsArePricedItHiresRatherThanBreakThem() {
        Sketch sketch =
                Sketch.of("weekly").visit("08:00", 30).visit("08:10", 30).caregiver();

        HiredPlan hired = hire(sketch, SETTINGS, kind("carer", Horizon.NEVER));

        assertThat(hired.added()).hasSize(1);
        assertThat(Audit.of(hired.problem(), hired.plan()).valid()).isTrue();
    }

    @Test
    void besideStaffItHiresOnlyTheKindThatIsLacking() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("10:00", 30, visit -> visit.skills(Map.of("nursing", 1)))
                .caregiver();
        HireKind carer = kind("carer", Horizon.NEVER);
        HireKind nurse = new HireKind(
                carer.named("nurse").edit().skills(Map.of("nursing", 1)).build(), Horizon.NEVER, Map.of());

        HiredPlan hired = hire(sketch, SETTINGS, carer, nurse);

        assertThat(hired.problem().caregivers()).map(Caregiver::id).containsExactly("K0", "nurse-1");
        assertThat(hired.plan().unassigned()).isEmpty();
    }

    @Test
    void aCountOrAPriceLeavesVisitsOut() {
        Sketch sketch =
                Sketch.of("agency").visit("08:00", 30).visit("08:00", 30).visit("10:00", 30);

        HiredPlan counted = hire(sketch, SETTINGS, kind("carer", 1));
        // The second hire would serve one visit, whose absence costs 100,000.
        HiredPlan priced = hire(sketch, SETTINGS.with("hire.price", 150_000), kind("carer", Horizon.NEVER));

        assertThat(List.of(counted, priced)).allSatisfy(hired -> {
            assertThat(hired.added()).hasSize(1);
            assertThat(hired.plan().unassigned()).hasSize(1);
        });
    }

    /** The drawn caregivers after the first stand in for kinds, so that kinds have every rule that caregivers have. */
    @Property(tries = 100, seed = "1")
    void hiresKeepEveryRuleAndNeverBeatTheProvenLeast(@ForAll long seed) {
        Problem problem = seed % 2 == 0 ? RandomProblems.draw(seed) : RandomProblems.drawEmployer(seed);
        Hiring offer = new Hiring(
                problem.caregivers().stream()
                        .skip(1)
                        .map(caregiver -> new HireKind(caregiver, 1 + (int) (seed & 3), Map.of()))
                        .toList(),
                List.of());

        HiredPlan hired = hire(problem, offer, SETTINGS);

        Verdict verdict = Audit.of(Packing.of(hired.problem()), hired.plan());
        assertThat(BruteForce.breaksOnlyPricedRules(Packing.of(hired.problem()), verdict))
                .isTrue();
        LeastStaff least = LeastStaff.of(hired.problem(), hired.hiring(), hired.plan()::serves);
        assertThat(least.hires()).isLessThanOrEqualTo(hired.added().size());
        assertThat((long) least.caregivers())
                .isLessThanOrEqualTo(verdict.days().stream()
                        .map(WorkingDay::caregiver)
                        .distinct()
                        .count());
        assertThat(IntStream.range(0, offer.kinds().size()))
                .allMatch(kind -> hired.hiring().roomFor(kind) >= 0);
        assertThat(HiredPlan.ofStored(problem, offer, hired.stored())).isEqualTo(hired);
    }

    private static HireKind kind(String name, int most) {
        return new HireKind(
                Caregiver.named(name)
                        .shifts(Caregiver.always(Horizon.ofWeekdays(7)))
                        .build(),
                most,
                Map.of());
    }

    private static HiredPlan hire(Sketch sketch, Settings settings, HireKind... kinds) {
        HiredPlan hired = hire(sketch.problem(), new Hiring(List.of(kinds), List.of()), settings);
        assertThat(Audit.of(hired.problem(), hired.plan()).faults()).isEmpty();
        return hired;
    }

    private static HiredPlan hire(Problem problem, Hiring offer, Settings settings) {
        Plan first = Start.from(problem, Optional.empty(), Budget.ofWork(1000), new Dice(1));
        return new FewestHires(settings)
                .from(new HiredPlan(problem, offer, List.of(), first), Budget.ofWork(30_000), new Dice(1), best -> {});
    }
}
