package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.carerota.model.audit.Faults.details;
import static org.carerota.model.audit.Faults.rules;
import static org.carerota.model.testing.Sketch.shift;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

/** Paid time, its limits, and whole weeks priced under the two main profiles. */
class HoursTest {
    private static final int NEVER = Horizon.NEVER;

    private final Sketch week = Sketch.of("agency");

    @Test
    void anAgencyDayPricedByHand() {
        Verdict verdict = week.visit("08:00", 60, visit -> visit.preferred(window("08:10", "08:30")))
                .visit("09:30", 30)
                .visit("12:00", 30)
                .caregiver(caregiver -> caregiver.home(9).finish(9).pay(1.5).hours(new Hours(0, NEVER, 0, NEVER, 100)))
                .leg(9, 0, 7)
                .leg(1, 9, 12)
                .affinity(1, 0, 5)
                .audit("V0 K0", "V1 K0");
        assertThat(verdict.costs())
                .containsOnly(
                        entry(Term.PAID_MINUTES, 120 * 10 * 1.5),
                        entry(Term.TRAVEL_MINUTES, 10 * 5.0),
                        entry(Term.COMMUTE_MINUTES, 19 * 2.0),
                        entry(Term.OVERTIME_MINUTES, 20 * 5.0),
                        entry(Term.OFF_PREFERENCE_MINUTES, 10 * 3.0),
                        entry(Term.CAREGIVERS_PER_CLIENT, 2 * 200.0),
                        entry(Term.AFFINITY_SHORTFALL, 2 * 10.0),
                        entry(Term.UNASSIGNED, 100_000.0));
        assertThat(verdict.cost()).isEqualTo(102_438);
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void aFixedWeekPricesEachBrokenMinute() {
        // 20 minutes before the shift, 10 short of the journey, 30 over the day's limit, 50 under the week's minimum.
        Verdict verdict = Sketch.of("weekly")
                .visit("07:40", 60)
                .visit("08:40", 90)
                .caregiver(caregiver ->
                        caregiver.shifts(List.of(shift("08:00", "16:00"))).hours(new Hours(0, 120, 200, NEVER, NEVER)))
                .caregiver()
                .audit("V0 K0", "V1 K0");
        assertThat(verdict.terms())
                .containsOnly(
                        entry(Term.CAREGIVERS, 1.0),
                        entry(Term.PAID_MINUTES, 150.0),
                        entry(Term.CARE_MINUTES, 150.0),
                        entry(Term.OVERHEAD_MINUTES, 0.0),
                        entry(Term.BROKEN_MINUTES, 110.0));
        assertThat(verdict.cost()).isEqualTo(1 + 1500 + 110_000);
        assertThat(rules(verdict))
                .containsExactlyInAnyOrder("outside the shift", "no time to travel", "day too long", "week too short");
    }

    @Test
    void theLongestRestIsUnpaidFromTwoHoursAndTravelIsNoRest() {
        week.visit("08:00", 60)
                .visit("11:00", 60, visit -> visit.starts(window("11:00", "12:00")))
                .caregiver();
        assertThat(week.audit("V0 K0", "V1 K0 11:09").amount(Term.PAID_MINUTES)).isEqualTo(249);
        assertThat(week.audit("V0 K0", "V1 K0 11:10").amount(Term.PAID_MINUTES)).isEqualTo(130);
    }

    @Test
    void onlyOneRestOfADayIsUnpaid() {
        Verdict verdict = week.visit("07:00", 30)
                .visit("10:00", 30)
                .visit("14:00", 30)
                .caregiver()
                .audit("V0 K0", "V1 K0", "V2 K0");
        assertThat(verdict.amount(Term.PAID_MINUTES)).isEqualTo(450 - 200);
        assertThat(verdict.amount(Term.OVERHEAD_MINUTES)).isEqualTo(250 - 90);
    }

    @Test
    void aDayOfOverSixPaidHoursHasABreak() {
        week.visit("08:00", 180)
                .visit("11:10", 170, visit -> visit.starts(window("11:10", "12:00")))
                .caregiver();
        assertThat(rules(week.audit("V0 K0", "V1 K0 11:10"))).isEmpty();
        assertThat(rules(week.audit("V0 K0", "V1 K0 11:11"))).containsExactly("no break");
        assertThat(rules(week.audit("V0 K0", "V1 K0 11:29"))).containsExactly("no break");
        assertThat(rules(week.audit("V0 K0", "V1 K0 11:30"))).isEmpty();
    }

    @Test
    void maximaAreFaults() {
        week.visit("08:00", 61)
                .visit("1 08:00", 60)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, 60, 0, 100, NEVER)));
        assertThat(details(week.audit("V0 K0", "V1 K0")))
                .containsExactly(
                        "day too long: 1 minute over the limit", "week too long: 21 minutes over the limit in week 1");
        assertThat(rules(week.audit("V1 K0"))).isEmpty();
    }

    @Test
    void minimaArePricedOnlyWhereThereIsWork() {
        Hours hours = new Hours(120, NEVER, 300, NEVER, NEVER);
        Verdict verdict = week.visit("08:00", 45)
                .caregiver(caregiver -> caregiver.hours(hours))
                .caregiver(caregiver -> caregiver.hours(hours))
                .audit("V0 K0");
        assertThat(verdict.costs()).containsEntry(Term.SHORT_MINUTES, 10.0 * (75 + 255));
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void hoursAreCountedByCalendarWeek() {
        Horizon saturdayToMonday = new Horizon(List.of("2027-01-02", "2027-01-03", "2027-01-04"), 5, "2027-01-02", 1);
        week.over(saturdayToMonday)
                .visit("08:00", 60)
                .visit("1 08:00", 60)
                .visit("2 08:00", 60)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, NEVER, 0, 120, 50)));
        Verdict verdict = week.audit("V0 K0", "V1 K0", "V2 K0");
        assertThat(rules(verdict)).isEmpty();
        assertThat(verdict.amount(Term.OVERTIME_MINUTES)).isEqualTo(70 + 10);
        assertThat(verdict.amount(Term.CAREGIVERS)).isEqualTo(1);
    }

    @Test
    void aTermSetToHardMustBeZero() {
        week.set("weight.overtime_minutes", "hard")
                .visit("08:00", 60)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, NEVER, 0, NEVER, 50)));
        assertThat(details(week.audit("V0 K0"))).containsExactly("overtime_minutes: must be 0, but is 10.0");
    }
}
