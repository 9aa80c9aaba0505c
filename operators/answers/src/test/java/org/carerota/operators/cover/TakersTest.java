package org.carerota.operators.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.carerota.model.plan.Plan;
import org.carerota.model.plan.Rota.Stop;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class TakersTest {
    @Test
    void eachCaregiverGivesAPriceOrTheRuleInTheWay() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 30)
                .visit("07:00", 50)
                .visit("08:15", 30)
                .caregiver()
                .caregiver()
                .caregiver()
                .caregiver(caregiver -> caregiver.pay(2))
                .caregiver(shift("12:00", "18:00"));

        // K1 comes from V1, and is paid 10 more minutes at 10, which are travel at 5. K3's 30 minutes cost double.
        assertThat(takers(sketch, Set.of(), "V0 K0", "V1 K1", "V2 K2").of(0, 0))
                .extracting(Taker::caregiver, Taker::addedCost, Taker::reason)
                .containsExactly(
                        tuple(3, 300.0, ""),
                        tuple(1, 150.0, ""),
                        tuple(2, 0.0, "no time: with C00002, 08:15\u201308:45"),
                        tuple(4, 0.0, "has no shift that holds 30 minutes on Mon from 08:00"));
    }

    @Test
    void anotherVisitShiftsUnlessItIsLocked() {
        Sketch sketch = Sketch.of("agency")
                .visit("09:00", 30)
                .visit("08:00", 60, visit -> visit.starts(window("07:30", "08:00")))
                .caregiver()
                .caregiver();
        String[] rows = {"V0 K0", "V1 K1 08:00"};

        assertThat(takers(sketch, Set.of(), rows).of(0, 0).get(0).edit().stops())
                .extracting(Stop::visit, Stop::caregiver, Stop::start)
                .containsExactly(tuple(0, 1, at("09:00")), tuple(1, 1, at("07:50")));
        assertThat(takers(sketch, Set.of(1), rows).of(0, 0).get(0).reason()).startsWith("no time: with C00001");
        assertThat(takers(sketch, Set.of(0), rows).of(0, 0).get(0).reason()).isEqualTo("the visit is locked");
    }

    @Test
    void aDoubleUpFromTheTrayComesWithAPartner() {
        Sketch sketch = Sketch.of("agency")
                .visit("09:00", 30, visit -> visit.staff(2))
                .caregiver()
                .caregiver(caregiver -> caregiver.pay(2))
                .caregiver(caregiver -> caregiver.pay(3));

        assertThat(takers(sketch, Set.of()).of(0, Plan.NOBODY))
                .map(taker -> taker.edit().stops().map(Stop::caregiver).toList())
                .containsExactly(List.of(0, 1), List.of(0, 1), List.of(0, 2));
    }

    @Test
    void aVisitCanBeTakenOffADayThatBreaksARule() {
        Sketch sketch = Sketch.of("agency")
                .visit("08:00", 60)
                .visit("08:30", 60)
                .caregiver()
                .caregiver();

        Taker taker = takers(sketch, Set.of(), "V0 K0", "V1 K0").of(1, 0).get(0);

        assertThat(taker.fits()).isTrue();
        assertThat(taker.addedCost())
                .isEqualTo(sketch.audit("V0 K0", "V1 K1").cost()
                        - sketch.audit("V0 K0", "V1 K0").cost());
    }

    @Property(tries = 150, seed = "1")
    void everyOptionBreaksNoRuleAndCostsWhatItSays(@ForAll long seed) {
        Situation situation = Situations.draw(seed);
        Takers takers = new Takers(situation);

        for (int visit = 0; visit < situation.problem().visits().size(); visit++) {
            int relieved = situation.stopsOf(visit).stream()
                    .map(Stop::caregiver)
                    .findFirst()
                    .orElse(Plan.NOBODY);
            for (Taker taker : takers.of(visit, relieved)) {
                if (taker.fits()) {
                    Effect audited = situation.effectOf(taker.edit());
                    assertThat(audited.broken()).isEmpty();
                    assertThat(taker.addedCost()).isCloseTo(audited.addedCost(), within(1e-6));
                    assertThat(taker.edit().crews().get(visit))
                            .map(Stop::caregiver)
                            .contains(taker.caregiver())
                            .doesNotContain(relieved);
                }
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void nobodyIsRefusedWhoCouldSimplyStepIn(@ForAll long seed) {
        Situation situation = Situations.draw(seed);
        Takers takers = new Takers(situation);

        for (Stop stop : situation.verdict().valid() ? situation.rota().stops() : List.<Stop>of()) {
            for (Taker taker : takers.of(stop.visit(), stop.caregiver())) {
                List<Stop> crew = situation.stopsOf(stop.visit()).stream()
                        .map(row -> row.equals(stop)
                                ? new Stop(stop.visit(), taker.caregiver(), stop.start(), stop.end())
                                : row)
                        .toList();
                if (situation
                        .effectOf(new Edit(Map.of(stop.visit(), crew)))
                        .broken()
                        .isEmpty()) {
                    assertThat(taker.reason()).isEmpty();
                }
            }
        }
    }

    private static Takers takers(Sketch sketch, Set<Integer> locked, String... rows) {
        return new Takers(Situations.of(sketch, locked, rows));
    }
}
