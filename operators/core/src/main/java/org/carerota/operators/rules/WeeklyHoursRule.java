package org.carerota.operators.rules;

import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Term;

/** A week's paid time has limits, and beyond the contract it is overtime. Each caregiver who works has a price. */
final class WeeklyHoursRule implements Rule.OfCaregiver, Hints.Week {
    static final Remedy LONGER_WEEK = new Remedy(
            "week too long", 20, need -> need.whose() + " limit on the week's hours were " + need.size() + " higher");

    private final RuleContext context;
    private final int weeks;
    private final Hours[] hours;
    private final long usePrice;
    private final long overtimePrice;
    private final long shortPrice;
    private final boolean forbidsOvertime;

    WeeklyHoursRule(RuleContext context) {
        this.context = context;
        Problem problem = context.problem;
        weeks = problem.horizon().weeks();
        hours = problem.caregivers().stream().map(Caregiver::hours).toArray(Hours[]::new);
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
        int caregiver = weeks == 1 ? week : week / weeks;
        Hours limits = hours[caregiver];
        int overtime = Math.max(0, paid - limits.contract());
        if (forbidsOvertime && overtime > 0) {
            context.object(LONGER_WEEK, caregiver, overtime);
        }
        return Rule.plus(
                overtimePrice * overtime + shortPrice * Math.max(0, limits.minWeek() - paid),
                context.overstep(
                        LONGER_WEEK,
                        caregiver,
                        paid + context.problem.surroundings().withheldIn(week) - limits.maxWeek()));
    }
}
