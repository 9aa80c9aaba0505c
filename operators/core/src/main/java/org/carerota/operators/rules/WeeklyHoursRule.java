package org.carerota.operators.rules;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** A week's paid time has limits, and beyond the contract it is overtime. Each caregiver who works has a price. */
final class WeeklyHoursRule implements Rule.OfCaregiver, Hints.Week {
    static final Remedy LONGER_WEEK = new Remedy(
            "week too long", 20, need -> need.whose() + " limit on the week's hours were " + need.size() + " higher");

    private final RuleContext context;
    private final int weeks;
    // By caregiver and week. Moves ask so often that they lie flat.
    private final int[] contract;
    private final int[] least;
    private final int[] most;

    private final long usePrice;
    private final long overtimePrice;
    private final long shortPrice;
    private final boolean forbidsOvertime;

    WeeklyHoursRule(RuleContext context) {
        this.context = context;
        Problem problem = context.problem;
        weeks = problem.horizon().weeks();
        contract = byWeek(week -> problem.caregiver(week / weeks).hours().contract());
        least = byWeek(week -> problem.caregiver(week / weeks).hours().minWeek());
        most = byWeek(week -> problem.caregiver(week / weeks).hours().maxWeek()
                - problem.surroundings().withheldIn(week));
        usePrice = context.price(Term.CAREGIVERS);
        overtimePrice = context.price(Term.OVERTIME_MINUTES);
        shortPrice = context.price(Term.SHORT_MINUTES)
                + (problem.rules().limitsPriced() ? context.price(Term.BROKEN_MINUTES) : 0);
        forbidsOvertime = problem.objective().isHard(Term.OVERTIME_MINUTES);
    }

    @Override
    public long priceOfCaregiver(int caregiver) {
        long price = 0;
        boolean works = false;
        for (int week = caregiver * weeks; week < (caregiver + 1) * weeks; week++) {
            price = Rule.plus(price, priceOfWeek(week, context.timesheet.paidInWeek(week)));
            works |= context.timesheet.paidInWeek(week) > 0;
        }
        return works ? Rule.plus(price, usePrice) : 0;
    }

    @Override
    public long priceOfMore(int route, int ticks) {
        int week = context.timesheet.weekOf[route];
        int paid = context.timesheet.paidInWeek(week);
        long before = priceOfWeek(week, paid);
        long firstUse = paid == 0 && ticks > 0 ? usePrice : paid + ticks == 0 && ticks < 0 ? -usePrice : 0;
        return Rule.plus(priceOfWeek(week, paid + ticks), firstUse - (before == BROKEN ? 0 : before));
    }

    private long priceOfWeek(int week, int paid) {
        if (paid <= 0) {
            return 0;
        }
        int overtime = Math.max(0, paid - contract[week]);
        if (forbidsOvertime && overtime > 0) {
            context.object(LONGER_WEEK, week / weeks, overtime);
        }
        long price = overtimePrice * overtime + shortPrice * Math.max(0, least[week] - paid);
        return paid <= most[week]
                ? price
                : Rule.plus(price, context.overstep(LONGER_WEEK, week / weeks, paid - most[week]));
    }

    private int[] byWeek(IntUnaryOperator value) {
        return IntStream.range(0, context.problem.caregivers().size() * weeks)
                .map(value)
                .toArray();
    }
}
