package org.carerota.operators.rules;

/** A term that depends on nothing but a caregiver's paid time in a week. */
abstract class PaidWeekRule implements Rule.OfCaregiver, Hints.Week {
    final int weeks;
    private final Timesheet timesheet;

    PaidWeekRule(RuleContext context) {
        timesheet = context.timesheet;
        weeks = context.problem.horizon().weeks();
    }

    /** The week is {@code caregiver * weeks + week}. */
    abstract long priceOfWeek(int week, int paid);

    @Override
    public final long priceOfCaregiver(int caregiver) {
        long sum = 0;
        for (int week = caregiver * weeks; week < (caregiver + 1) * weeks; week++) {
            sum += priceOfWeek(week, timesheet.paidInWeek(week));
        }
        return sum;
    }

    @Override
    public final long priceOfMore(int route, int ticks) {
        int week = timesheet.weekOf[route];
        int paid = timesheet.paidInWeek(week);
        return priceOfWeek(week, paid + ticks) - priceOfWeek(week, paid);
    }
}
