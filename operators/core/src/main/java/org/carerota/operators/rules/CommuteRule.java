package org.carerota.operators.rules;

/** The commute counts towards the limit on a week's hours. Daily rest and the span read it from the {@link Timesheet}. */
record CommuteRule(RuleContext context) implements Rule.OfCaregiver {
    @Override
    public long priceOfCaregiver(int caregiver) {
        Timesheet timesheet = context.timesheet;
        int most = context.problem.caregiver(caregiver).hours().maxWeek();
        int end = (caregiver + 1) * context.days;
        int commuted = 0;
        long price = 0;
        for (int route = caregiver * context.days; route < end; route++) {
            int week = timesheet.weekOf[route];
            commuted += timesheet.commute(route);
            if (route + 1 == end || timesheet.weekOf[route + 1] != week) {
                int over = timesheet.paidInWeek(week)
                        + context.problem.surroundings().withheldIn(week)
                        + commuted
                        - most;
                if (commuted > 0 && over > 0) {
                    context.object(WeeklyHoursRule.LONGER_WEEK, caregiver, over);
                    // What paid time alone is over by has its price already.
                    price = Rule.plus(price, context.priceOfOverstep(Math.min(over, commuted)));
                }
                commuted = 0;
            }
        }
        return price;
    }
}
