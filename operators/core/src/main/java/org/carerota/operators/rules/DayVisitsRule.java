package org.carerota.operators.rules;

import org.carerota.model.problem.Clause;

/** A caregiver makes at most so many visits in a day. */
final class DayVisitsRule implements Rule.OfDay {
    private static final Remedy MORE_VISITS = new Remedy(
            "too many visits",
            60,
            need -> need.whose() + " limit on visits in a day (max_day_visits) were " + need.amount() + " higher");

    private final RuleContext context;
    private final int[] most;

    DayVisitsRule(RuleContext context) {
        this.context = context;
        most = context.byCaregiver(Clause.MAX_DAY_VISITS);
    }

    @Override
    public long price(Workday day) {
        int over = day.visits - most[day.caregiver];
        return over > 0 && !context.hasBegun(day) ? context.object(MORE_VISITS, day.caregiver, over) : 0;
    }
}
