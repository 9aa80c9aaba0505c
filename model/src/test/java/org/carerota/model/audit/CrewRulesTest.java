package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.carerota.model.audit.Faults.details;
import static org.carerota.model.audit.Faults.rules;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.problem.Promise;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Who may serve a visit, and with whom. */
class CrewRulesTest {
    private final Sketch week = Sketch.of("agency");

    @Test
    void aVisitLeftOutCostsItsPriorityAndIsNoFault() {
        Verdict verdict = week.visit("08:00", 30)
                .visit("09:00", 30, visit -> visit.priority(2.5))
                .caregiver()
                .audit();
        assertThat(verdict.cost()).isEqualTo(350_000);
        assertThat(verdict.unassigned()).containsExactly(0, 1);
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void aRequiredVisitLeftOutIsAFaultThatOutweighsAnyCost() {
        Sketch fixed = Sketch.of("weekly").visit("08:00", 600).caregiver();
        assertThat(rules(fixed.audit())).containsExactly("required visit left out");
        assertThat(fixed.audit().cost()).isZero();
        assertThat(fixed.audit().score()).isGreaterThan(fixed.audit("V0 K0").score());
    }

    @Test
    void aDoubleUpNeedsTwoDifferentCaregiversAtOneStart() {
        week.visit("08:00", 30, visit -> visit.staff(2).starts(window("08:00", "09:00")))
                .caregiver()
                .caregiver();
        assertThat(rules(week.audit("V0 K0", "V0 K1"))).isEmpty();
        assertThat(rules(week.audit("V0 K0"))).containsExactly("wrong crew size");
        assertThat(rules(week.audit("V0 K0", "V0 K0"))).contains("wrong crew size");
        assertThat(rules(week.audit("V0 K0", "V0 K1 08:01"))).containsExactly("crew out of step");
    }

    @Test
    void aPinBindsOneSeat() {
        week.visit("08:00", 30, visit -> visit.staff(2).pinned(List.of(2)))
                .caregiver()
                .caregiver()
                .caregiver();
        assertThat(rules(week.audit("V0 K0", "V0 K2"))).isEmpty();
        assertThat(details(week.audit("V0 K0", "V0 K1"))).containsExactly("pin ignored: it is pinned to K2");
    }

    @Test
    void aSkillIsNeededAtItsLevelOrAbove() {
        week.visit("08:00", 30, visit -> visit.skills(Map.of("hoist", 1, "nursing", 2)))
                .caregiver(caregiver -> caregiver.skills(Map.of("hoist", 1, "nursing", 3)))
                .caregiver(caregiver -> caregiver.skills(Map.of("hoist", 1, "nursing", 1)));
        assertThat(rules(week.audit("V0 K0"))).isEmpty();
        assertThat(details(week.audit("V0 K1"))).containsExactly("skill missing: needs nursing at level 2");
    }

    @Test
    void aCaregiverWithoutAreasServesThemAll() {
        week.visit("08:00", 30, visit -> visit.area("north"))
                .caregiver()
                .caregiver(caregiver -> caregiver.areas(Set.of("south")));
        assertThat(rules(week.audit("V0 K0"))).isEmpty();
        assertThat(rules(week.audit("V0 K1"))).containsExactly("outside the area");
    }

    @Test
    void affinityIsPricedAndZeroRefuses() {
        week.visit("08:00", 30)
                .caregiver()
                .caregiver()
                .caregiver()
                .affinity(0, 1, 5)
                .affinity(0, 2, 0);
        assertThat(week.audit("V0 K0").costs()).containsEntry(Term.AFFINITY_SHORTFALL, 20.0);
        assertThat(week.audit("V0 K1").costs()).containsEntry(Term.AFFINITY_SHORTFALL, 0.0);
        assertThat(rules(week.audit("V0 K2"))).containsExactly("refused caregiver");
    }

    @Test
    void aWeightTurnsAFaultIntoAPrice() {
        Sketch day = Sketch.bare()
                .visit(
                        "08:00",
                        30,
                        visit -> visit.skills(Map.of("hoist", 1))
                                .favourites(List.of(1))
                                .area("north"))
                .caregiver(caregiver -> caregiver.areas(Set.of("south")))
                .caregiver()
                .affinity(0, 0, 0);
        assertThat(rules(day.audit("V0 K0")))
                .containsExactlyInAnyOrder(
                        "refused caregiver", "skill missing", "not a preferred caregiver", "outside the area");
        assertThat(day.problem().allows(day.problem().visit(0), 0)).isFalse();
        day.set("weight.qualification", 1)
                .set("weight.incompabilities", 20)
                .set("weight.caregiver_preferences", 300)
                .set("weight.outside_area", 4000);
        assertThat(rules(day.audit("V0 K0"))).isEmpty();
        assertThat(day.audit("V0 K0").cost()).isEqualTo(4321);
        assertThat(day.problem().allows(day.problem().visit(0), 0)).isTrue();
    }

    @Test
    void aVisitKeptForOthersRefusesTheRest() {
        week.visit("08:00", 30, visit -> visit.only(List.of(1))).caregiver().caregiver();
        assertThat(rules(week.audit("V0 K0"))).containsExactly("kept for others");
        assertThat(rules(week.audit("V0 K1"))).isEmpty();
    }

    @Test
    void aGroupHasNoMoreCaregiversThanItsLargestCrew() {
        week.visit("08:00", 30, visit -> visit.group(0).staff(2))
                .visit("1 08:00", 30, visit -> visit.group(0))
                .caregiver()
                .caregiver()
                .caregiver();
        assertThat(rules(week.audit("V0 K0", "V0 K1", "V1 K1"))).isEmpty();
        assertThat(details(week.audit("V0 K0", "V0 K1", "V1 K2"))).containsExactly("group split: served by K0, K1, K2");
    }

    @Test
    void eachCaregiverThatAClientMeetsCountsOnce() {
        week.visit("08:00", 30)
                .visit("1 08:00", 30, visit -> visit.client(0))
                .visit("2 08:00", 30, visit -> visit.client(0))
                .caregiver()
                .caregiver();
        assertThat(week.audit("V0 K0", "V1 K1", "V2 K0").costs()).containsEntry(Term.CAREGIVERS_PER_CLIENT, 400.0);
    }

    @Test
    void aReplanPricesOtherCaregiversAndOtherStarts() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.starts(window("08:00", "09:00")).promise(new Promise(List.of(0), at("08:15"))))
                .caregiver()
                .caregiver();
        assertThat(week.audit("V0 K1 08:15").costs())
                .contains(entry(Term.CHANGED_CAREGIVERS, 2000.0), entry(Term.MOVED_VISITS, 0.0));
        assertThat(week.audit("V0 K0 08:16").costs())
                .contains(entry(Term.CHANGED_CAREGIVERS, 0.0), entry(Term.MOVED_VISITS, 1000.0));
    }

    @Test
    void aFaultNamesItsCaregiverDayAndVisits() {
        week.visit("2 08:00", 30).caregiver().affinity(0, 0, 0);
        assertThat(week.audit("V0 K0").faults().get(0).describe(week.problem()))
                .isEqualTo("refused caregiver (K0, Wed, V0 for C00000 at 08:00): their affinity is 0");
    }
}
