package org.carerota.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.carerota.model.audit.Faults.details;
import static org.carerota.model.testing.Sketch.window;

import java.util.List;
import java.util.stream.IntStream;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Term;
import org.carerota.model.testing.Sketch;
import org.junit.jupiter.api.Test;

class RoundsAsWorkedTest {
    private final Sketch week = Sketch.of("uk");

    @Test
    void splitDaysAndExtraPartnersCountInTheScoreAndNotInTheCost() {
        week.visit("08:00", 30, visit -> visit.staff(2))
                .visit("09:00", 30, visit -> visit.staff(2))
                .visit("12:00", 30, visit -> visit.staff(2))
                .caregiver()
                .caregiver()
                .caregiver();
        String[] rows = {"V0 K0", "V0 K1", "V1 K0", "V1 K2", "V2 K0", "V2 K1"};
        Verdict steered = week.audit(rows);
        Verdict plain =
                week.set("weight.split_days", 0).set("weight.extra_partners", 0).audit(rows);

        assertThat(steered.amount(Term.SPLIT_DAYS)).isEqualTo(2);
        assertThat(steered.amount(Term.EXTRA_PARTNERS)).isEqualTo(1);
        assertThat(steered.cost()).isEqualTo(plain.cost());
        assertThat(steered.terms()).doesNotContainKeys(Term.SPLIT_DAYS, Term.EXTRA_PARTNERS);
        // Both split days have a short outing, and weigh double.
        assertThat(week.problem().objective().cost(steered.score() - plain.score()))
                .isEqualTo(2 * 2 * 1440 + 600);
    }

    @Test
    void aLongerWaitIsNeverCheaperEvenInOvertimeAtAHighPay() {
        week.visit("08:00", 30)
                .visit("10:00", 30, visit -> visit.starts(window("10:00", "11:00")))
                .caregiver(caregiver -> caregiver.pay(1.5).hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 30)));

        assertThat(List.of("10:30", "10:35", "10:40", "10:45"))
                .extracting(start -> week.audit("V0 K0", "V1 K0 " + start).score())
                .isSorted();
    }

    @Test
    void unevenHoursAreTheSquareOfTheShortfallOverTheContract() {
        week.set("weight.uneven_hours", 2)
                .visit("08:00", 120)
                .caregiver(caregiver -> caregiver.hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 360)))
                .caregiver(caregiver -> caregiver.hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 100)))
                .caregiver();

        assertThat(week.audit("V0 K0").costs()).containsEntry(Term.UNEVEN_HOURS, 2.0 * (240 * 240 / 360 + 100));
    }

    @Test
    void theCommuteCountsInRestSpanAndWeekAndStaysUnpaid() {
        week.set("rules.max_week_hours", 3.5)
                .visit("08:00", 60)
                .visit("19:45", 60)
                .visit("1 08:00", 60)
                .caregiver(caregiver -> caregiver.home(9).finish(9));
        Verdict without = week.audit("V0 K0", "V1 K0", "V2 K0");
        assertThat(details(without)).isEmpty();
        assertThat(CommuteFaults.of(week.problem(), without)).isEqualTo(new CommuteFaults(1, 1, 1));

        Verdict with = week.set("rules.commute_is_work", true).audit("V0 K0", "V1 K0", "V2 K0");
        assertThat(with.cost()).isEqualTo(without.cost());
        assertThat(details(with))
                .containsExactly(
                        "week too long: 20 minutes over the limit in week 1, counting the commute",
                        "too little rest: the day before ends at 20:55 and this one starts at 07:50, 5 minutes too soon, counting the commute",
                        "day spread too wide: 5 minutes over the limit, counting the commute");
    }

    @Test
    void aDayOffEndsARunOnlyIfItLeavesTheWeeklyRest() {
        week.set("rules.max_days_in_a_row", 1)
                .visit("22:00", 600)
                .visit("2 07:00", 60, visit -> visit.starts(window("2 07:00", "2 09:00")))
                .caregiver();

        assertThat(details(week.audit("V0 K0", "V1 K0 2 08:00"))).isEmpty();
        assertThat(details(week.audit("V0 K0", "V1 K0 2 07:55")))
                .containsExactly(
                        "too many days in a row: it is day 2 without a day off that leaves a rest of 1440 minutes");
    }

    @Test
    void underUsHoursBeyondFortySteerAlsoWithinALongerContract() {
        Sketch us = Sketch.of("us")
                .caregiver(caregiver -> caregiver.hours(new Hours(0, Horizon.NEVER, 0, Horizon.NEVER, 45 * 60)));
        IntStream.range(0, 5).forEach(day -> us.visit(day + " 08:00", 600));
        Verdict verdict = us.audit("V0 K0", "V1 K0", "V2 K0", "V3 K0", "V4 K0");

        assertThat(verdict.amount(Term.OVERTIME_IN_CONTRACT_MINUTES)).isEqualTo(300);
        assertThat(verdict.terms()).containsEntry(Term.OVERTIME_MINUTES, 300.0);
    }
}
