package org.carerota.operators.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Problem;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class CoverTest {
    private static final Contract OFF_ON_MONDAY =
            new Contract(Map.of(), Map.of(), List.of(new Leave(0, at("1 00:00"), 0)), Contract.NONE.wage());

    @Test
    void theWayThatServesAllComesBeforeTheOneThatMovesNothing() {
        Sketch sketch = Sketch.of("agency")
                .visit("09:00", 30)
                .visit("08:00", 60, visit -> visit.starts(window("07:30", "08:00")))
                .visit("11:00", 30)
                .caregiver(caregiver -> caregiver.contract(OFF_ON_MONDAY))
                .caregiver();
        Situation situation = Situations.of(sketch, Set.of(), "V0 K0", "V1 K1 08:00", "V2 K0");

        assertThat(Cover.ofLeave(situation))
                .map(way -> way.edit().applyTo(sketch.problem(), situation.rota()))
                .containsExactly(sketch.rota("V0 K1", "V1 K1 07:50", "V2 K1"), sketch.rota("V1 K1 08:00", "V2 K1"));
    }

    @Test
    void aRuleThatIsBrokenElsewhereStaysAsItIs() {
        Sketch sketch = Sketch.of("agency")
                .visit("13:00", 30)
                .visit("08:00", 60)
                .visit("08:30", 60)
                .caregiver(caregiver -> caregiver.contract(OFF_ON_MONDAY))
                .caregiver()
                .caregiver(caregiver -> caregiver.pay(3));

        assertThat(Cover.ofLeave(Situations.of(sketch, Set.of(), "V0 K0", "V1 K1", "V2 K1")))
                .map(way -> way.edit().stops().toList())
                .containsExactly(sketch.rota("V0 K2").stops());
    }

    @Test
    void aFreedHourCanBeLeftOrClosed() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("09:40", 30, visit -> visit.starts(window("08:30", "10:00")))
                .caregiver();

        List<Way> ways = Cover.ofFreedTime(Situations.of(sketch, Set.of(), "V0 K0", "V1 K0 09:40"), Set.of(0));

        // An hour less of paid waiting, at 10 a minute.
        assertThat(ways).map(way -> way.effect().addedCost()).containsExactly(0.0, -600.0);
        assertThat(ways.get(1).edit().stops())
                .containsExactlyElementsOf(sketch.rota("V1 K0 08:40").stops());
    }

    @Property(tries = 60, seed = "1")
    void noWayLeavesACallWithWhoeverIsOffOrDropsAnotherCall(@ForAll long seed) {
        Situation before = Situations.draw(seed);
        List<Caregiver> caregivers = new ArrayList<>(before.problem().caregivers());
        caregivers.set(0, caregivers.get(0).edit().contract(OFF_ON_MONDAY).build());
        Problem problem = before.problem().with(before.problem().visits(), caregivers);
        Situation situation = new Situation(problem, problem, before.rota(), Set.of());

        List<Way> ways = Cover.ofLeave(situation);

        assertThat(ways).hasSizeBetween(situation.hitByLeave().isEmpty() ? 0 : 1, 3);
        for (Way way : ways) {
            Rota rota = way.edit().applyTo(problem, situation.rota());
            assertThat(new Situation(problem, problem, rota, Set.of()).hitByLeave())
                    .isEmpty();
            way.edit()
                    .crews()
                    .forEach((visit, crew) -> assertThat(
                                    !crew.isEmpty() || situation.hitByLeave().contains(visit))
                            .isTrue());
        }
    }
}
