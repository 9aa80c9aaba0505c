package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.carerota.model.audit.Faults.details;
import static org.carerota.model.audit.Faults.rules;
import static org.carerota.model.testing.Sketch.at;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import org.carerota.model.plan.Rota;
import org.carerota.model.problem.Link;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.Sketch;
import org.carerota.model.travel.Travel;
import org.junit.jupiter.api.Test;

/** When a visit may be: windows, links, shifts and journeys. */
class TimeRulesTest {
    private final Sketch week = Sketch.of("agency");

    @Test
    void aWindowIncludesBothItsEnds() {
        week.visit("08:00", 30, visit -> visit.starts(window("08:00", "09:00"))).caregiver();
        assertThat(rules(week.audit("V0 K0 08:00"))).isEmpty();
        assertThat(rules(week.audit("V0 K0 09:00"))).isEmpty();
        assertThat(details(week.audit("V0 K0 07:59")))
                .containsExactly("outside the window: starts at 07:59, 1 minute too early");
        assertThat(details(week.audit("V0 K0 09:05")))
                .containsExactly("outside the window: starts at 09:05, 5 minutes too late");
    }

    @Test
    void aVisitLastsItsLength() {
        Problem problem = week.visit("08:00", 30).caregiver().problem();
        Rota rota = new Rota(List.of(new Rota.Stop(0, 0, at("08:00"), at("08:29"))));
        assertThat(details(Audit.of(problem, rota))).containsExactly("cut short: it needs 30 minutes");
    }

    @Test
    void minutesOffThePreferredStartCountOnceForADoubleUp() {
        week.visit(
                        "08:00",
                        30,
                        visit -> visit.staff(2).starts(window("08:00", "10:00")).preferred(window("08:30", "09:00")))
                .caregiver()
                .caregiver();
        assertThat(week.audit("V0 K0 08:10", "V0 K1 08:10").costs()).containsEntry(Term.OFF_PREFERENCE_MINUTES, 60.0);
        assertThat(week.audit("V0 K0 08:45", "V0 K1 08:45").amount(Term.OFF_PREFERENCE_MINUTES))
                .isZero();
    }

    @Test
    void aLinkBindsStartsOnlyWhileBothAreServed() {
        week.visit("08:00", 30)
                .visit(
                        "11:00",
                        30,
                        visit -> visit.starts(window("11:00", "14:00")).link(Link.gap(0, 240, 300)))
                .caregiver();
        assertThat(rules(week.audit("V0 K0", "V1 K0 12:00"))).isEmpty();
        assertThat(rules(week.audit("V1 K0 11:00"))).isEmpty();
        assertThat(details(week.audit("V0 K0", "V1 K0 11:50")))
                .containsExactly("linked visits out of step: their starts are 10 minutes too close");
        assertThat(details(week.audit("V0 K0", "V1 K0 13:15")))
                .containsExactly("linked visits out of step: their starts are 15 minutes too far apart");
    }

    @Test
    void twoServicesGoTogetherAndToDifferentCaregivers() {
        week.visit("08:00", 30)
                .visit("09:00", 30, visit -> visit.link(new Link(0, 0, 60, true, true)))
                .caregiver()
                .caregiver();
        assertThat(rules(week.audit("V0 K0", "V1 K1"))).isEmpty();
        assertThat(rules(week.audit("V0 K0"))).containsExactly("service missing");
        assertThat(rules(week.audit("V0 K0", "V1 K0"))).containsExactly("linked services by one caregiver");
        assertThat(week.audit().amount(Term.OPTIONAL_PATIENTS)).isEqualTo(1);
    }

    @Test
    void aVisitLiesInsideOneShiftOfASplitDay() {
        week.visit("10:00", 60, visit -> visit.starts(window("10:00", "17:00")))
                .caregiver(shift("07:00", "11:00"), shift("11:30", "20:00"));
        assertThat(rules(week.audit("V0 K0 10:00"))).isEmpty();
        assertThat(details(week.audit("V0 K0 10:45")))
                .containsExactly(
                        "outside the shift: it runs 10:45-11:45, and the caregiver works 07:00-11:00 and 11:30-20:00");
    }

    @Test
    void nobodyWorksOnADayOff() {
        week.visit("1 10:00", 60).caregiver(shift("07:00", "15:00"));
        assertThat(details(week.audit("V0 K0")))
                .containsExactly("outside the shift: it runs 10:00-11:00, and the caregiver is off");
    }

    @Test
    void aNightShiftIsOneWorkingDay() {
        Verdict verdict = week.visit("23:30", 30)
                .visit("1 00:30", 30)
                .caregiver(shift("22:00", "1 06:00"))
                .audit("V0 K0", "V1 K0");
        assertThat(rules(verdict)).isEmpty();
        assertThat(verdict.days()).extracting(WorkingDay::day, WorkingDay::paid).containsExactly(tuple(0, 90));
    }

    @Test
    void travelIsReadInTheDirectionOfTheJourney() {
        week.visit("08:00", 30).visit("08:45", 30).caregiver().leg(0, 1, 15).leg(1, 0, 99);
        assertThat(rules(week.audit("V0 K0", "V1 K0"))).isEmpty();
        assertThat(details(week.leg(0, 1, 16).audit("V0 K0", "V1 K0")))
                .containsExactly(
                        "no time to travel: one ends at 08:30 and the next starts at 08:45, with 16 minutes of travel between");
    }

    @Test
    void theLastVisitOfADayLeavesTimeForTheFirstOfTheNext() {
        week.visit("23:30", 45).visit("1 00:20", 30).caregiver(shift("20:00", "1 00:15"), shift("1 00:15", "1 08:00"));
        assertThat(rules(week.audit("V0 K0", "V1 K0"))).containsExactly("no time to travel");
        assertThat(rules(week.leg(0, 1, 5).audit("V0 K0", "V1 K0"))).isEmpty();
    }

    @Test
    void anUnreachableLegIsAFaultAndNoTravel() {
        week.visit("08:00", 30)
                .visit("12:00", 30)
                .caregiver(caregiver -> caregiver.home(9).finish(9));
        Verdict verdict =
                week.leg(0, 1, Travel.UNREACHABLE).leg(1, 9, Travel.UNREACHABLE).audit("V0 K0", "V1 K0");
        assertThat(details(verdict))
                .containsExactly(
                        "unreachable: the travel table has no way between them",
                        "unreachable: the travel table has no way home");
        assertThat(verdict.terms()).contains(entry(Term.TRAVEL_MINUTES, 0.0), entry(Term.COMMUTE_MINUTES, 10.0));
    }

    @Test
    void aRotaWithoutStartsCannotBeAudited() {
        Problem problem = week.visit("08:00", 30, visit -> visit.starts(window("08:00", "09:00")))
                .caregiver()
                .problem();
        Rota untimed = new Rota(List.of(Rota.Stop.of(problem, 0, 0, Rota.UNTIMED)));
        assertThatThrownBy(() -> Audit.of(problem, untimed)).isInstanceOf(IllegalArgumentException.class);
    }
}
