package org.carerota.operators.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.carerota.model.audit.Fault;
import org.carerota.model.problem.Contract;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Leave;
import org.carerota.model.problem.Link;
import org.carerota.model.testing.Sketch;
import org.carerota.model.travel.Travel;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    private static final int NEVER = Horizon.NEVER;

    private final Sketch week = Sketch.of("agency");

    /** The reason for V0, in a plan of these rows. */
    private String reason(String... rows) {
        return Reasons.of(week.problem(), week.plan(rows)).get(0);
    }

    @Test
    void givesNoReasonForAVisitThatIsServed() {
        week.visit("08:00", 30).caregiver();
        assertThat(Reasons.of(week.problem(), week.plan("V0 K0"))).isEmpty();
    }

    @Test
    void namesTheSkillThatNobodyHas() {
        week.visit("08:00", 30, visit -> visit.skills(Map.of("nursing", 2)))
                .caregiver(caregiver -> caregiver.skills(Map.of("nursing", 1)));
        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: no caregiver has nursing at level 2. K0 could, if K0 had nursing at level 2.");
    }

    @Test
    void namesTheAreaThatNoQualifiedCaregiverServes() {
        week.visit("08:00", 30, visit -> visit.skills(Map.of("hoist", 1)).area("north"))
                .caregiver()
                .caregiver(caregiver -> caregiver.skills(Map.of("hoist", 1)).areas(Set.of("south")));
        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: no caregiver who has hoist serves north. K1 could, if K1 served north.");
    }

    @Test
    void namesARefusalAndNeverProposesToOverruleIt() {
        week.visit("08:00", 30).caregiver().caregiver().affinity(0, 0, 0).affinity(0, 1, 0);
        assertThat(reason())
                .isEqualTo("Nobody can serve it: no caregiver is accepted by the client (affinity above 0).");
    }

    @Test
    void namesAPinToSomeoneWhoIsOff() {
        week.visit("08:00", 30, visit -> visit.pinned(List.of(0)))
                .caregiver(shift("1 07:00", "1 15:00"))
                .caregiver();
        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: it is pinned to K0, who has no shift that holds 30 minutes on Mon from 08:00."
                                + " K1 could, if it were not pinned.");
    }

    @Test
    void namesTheShiftThatMissesByTheLeast() {
        week.visit("14:50", 30).caregiver(shift("07:00", "14:00")).caregiver(shift("07:00", "15:00"));
        assertThat(reason())
                .isEqualTo("Nobody can serve it: no caregiver has a shift that holds 30 minutes on Mon from 14:50."
                        + " K1 could, if the shift ended 20 minutes later.");
    }

    @Test
    void stretchesTheNightShiftOfTheDayBefore() {
        week.visit("1 05:45", 30).caregiver(shift("22:00", "1 06:00"));
        assertThat(reason()).endsWith("K0 could, if the shift ended 15 minutes later.");
    }

    @Test
    void tellsThatThereAreTooFewForADoubleUp() {
        week.visit("08:00", 30, visit -> visit.staff(2).skills(Map.of("hoist", 1)))
                .caregiver(caregiver -> caregiver.skills(Map.of("hoist", 1)))
                .caregiver();
        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: it needs 2 caregivers at once, and apart from K0 no caregiver has hoist."
                                + " K0 and K1 could, if K1 had hoist.");
    }

    @Test
    void tellsThatTheShiftsOfADoubleUpNeverMeet() {
        week.visit("11:00", 30, visit -> visit.staff(2).starts(window("11:00", "13:00")))
                .caregiver(shift("07:00", "12:00"))
                .caregiver(shift("11:45", "18:00"));
        assertThat(reason())
                .startsWith("Nobody can serve it: it needs 2 caregivers at once, and the shifts")
                .endsWith("K0 and K1 could at 11:45, if K0's shift ended 15 minutes later.");
    }

    @Test
    void tellsOfAPlaceWithNoWayToIt() {
        week.visit("08:00", 30)
                .caregiver(caregiver -> caregiver.home(9).finish(9))
                .leg(9, 0, Travel.UNREACHABLE);
        assertThat(reason())
                .isEqualTo("Nobody can serve it: no caregiver has a way there and back in the travel table."
                        + " K0 could, if the travel table had a way between it and K0's home.");
    }

    @Test
    void aPlaceThatIsReachedFromAnotherClientIsNotUnreachable() {
        week.visit("08:00", 30)
                .visit("07:00", 30)
                .caregiver(caregiver -> caregiver.home(9).finish(9))
                .leg(9, 0, Travel.UNREACHABLE);
        assertThat(reason("V1 K0")).startsWith("There is room for it. K0 could.");
    }

    @Test
    void namesTheVisitThatIsInTheWay() {
        week.visit("08:00", 90).visit("08:00", 90).caregiver();
        assertThat(reason("V1 K0")).isEqualTo("Crowded out. K0 could, if K0 were freed from V1 (C00001, Mon 08:00).");
    }

    @Test
    void prefersASlightlyLaterStartToDroppingAVisit() {
        week.visit("08:00", 30, visit -> visit.starts(window("08:00", "08:30")))
                .visit("07:30", 65)
                .caregiver();
        assertThat(reason("V1 K0"))
                .isEqualTo("Crowded out. K0 could at 08:45, if it could start 15 minutes outside its window.");
    }

    @Test
    void namesTheLimitOnTheDay() {
        week.visit("09:10", 60)
                .visit("08:00", 60)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, 120, 0, NEVER, NEVER)));
        assertThat(reason("V1 K0"))
                .isEqualTo("Crowded out. K0 could, if the limit on the day's hours were 10 minutes higher.");
    }

    @Test
    void namesTheLimitOnTheWeek() {
        week.visit("08:00", 60)
                .visit("3 08:00", 60)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, NEVER, 0, 95, NEVER)));
        assertThat(reason("V1 K0"))
                .isEqualTo("Crowded out. K0 could, if the limit on the week's hours were 25 minutes higher.");
    }

    @Test
    void theContractIsTheLimitWhereOvertimeIsForbidden() {
        week.set("weight.overtime_minutes", "hard")
                .visit("08:00", 60)
                .visit("3 08:00", 60)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, NEVER, 0, NEVER, 100)));
        assertThat(reason("V1 K0")).endsWith("if the limit on the week's hours were 20 minutes higher.");
    }

    @Test
    void namesTheGroupWhoseCaregiverIsOff() {
        week.visit("08:00", 30, visit -> visit.group(0))
                .visit("1 08:00", 30, visit -> visit.group(0))
                .caregiver(shift("1 07:00", "1 15:00"))
                .caregiver();
        assertThat(reason("V1 K0"))
                .isEqualTo(
                        "Crowded out. K1 could, if it did not have to share its caregivers with V1 (C00001, Tue 08:00).");
    }

    @Test
    void namesTheLinkThatCannotBeKept() {
        week.visit("11:00", 30, visit -> visit.link(Link.gap(1, 240, NEVER)))
                .visit("08:30", 30)
                .caregiver();
        assertThat(reason("V1 K0"))
                .isEqualTo("Crowded out. K0 could, if its gap to V1 (C00001, Mon 08:30) could be off by 90 minutes.");
    }

    @Test
    void saysSoWhenThereIsRoom() {
        week.visit("08:00", 30, visit -> visit.starts(window("08:00", "10:00")))
                .visit("07:30", 60)
                .caregiver();
        assertThat(reason("V1 K0")).isEqualTo("There is room for it. K0 could at 08:40. The search ran out of time.");
        assertThat(Reasons.withRoomFilled(week.problem(), week.plan("V1 K0")))
                .isEqualTo(week.plan("V0 K0 08:40", "V1 K0"));
    }

    @Test
    void leavesOutWhatIsDearerServed() {
        week.visit("08:00", 30, visit -> visit.priority(0)).caregiver();

        assertThat(reason()).isEqualTo("There is room for it. K0 could. Leaving it out costs less.");
        assertThat(Reasons.withRoomFilled(week.problem(), week.plan())).isEqualTo(week.plan());
    }

    @Test
    void namesTheRestThatIsLacking() {
        week.set("rules.min_rest_hours", 11)
                .visit("1 08:00", 30)
                .visit("20:50", 30)
                .caregiver();

        assertThat(reason("V1 K0")).isEqualTo("Crowded out. K0 could, with 20 minutes less rest after Mon.");
    }

    @Test
    void namesLeave() {
        week.visit("08:00", 30)
                .caregiver(caregiver ->
                        caregiver.contract(new Contract(Map.of(), Map.of(), List.of(new Leave(0, 1440, 0)), 0)));

        assertThat(reason())
                .isEqualTo(
                        "Nobody can serve it: no caregiver is free of leave then. K0 could, if K0 were not on leave.");
    }

    @Test
    void namesTheNightVisitThatIsInTheWayOfTheMorning() {
        week.visit("1 00:15", 30).visit("23:00", 180).caregiver();

        assertThat(reason("V1 K0")).isEqualTo("Crowded out. K0 could, if K0 were freed from V1 (C00001, Mon 23:00).");
    }

    @Test
    void blamesNoOtherVisitForACommuteThatIsTooLongAnyway() {
        week.set("rules.max_commute_minutes", 4).visit("08:00", 30).caregiver(caregiver -> caregiver.home(1));

        assertThat(reason())
                .isEqualTo(
                        "It does not fit even on its own. K0 could, if the limit on the commute were 6 minutes higher.");
    }

    @Test
    void namesTheLimitOnVisitsInADay() {
        week.set("rules.max_day_visits", 1)
                .visit("10:00", 30)
                .visit("08:00", 30)
                .caregiver();

        assertThat(week.audit("V0 K0", "V1 K0").faults())
                .extracting(Fault::rule)
                .containsExactly("too many visits");
        assertThat(reason("V1 K0"))
                .isEqualTo("Crowded out. K0 could, if the limit on visits in a day (max_day_visits) were 1 higher.");
    }
}
