package org.carerota.operators.state;

import org.carerota.operators.rules.Advice;

/** Asks the rules about a caregiver's week. */
public final class WeekMeter {
    private final Advice advice;

    WeekMeter(Advice advice) {
        this.advice = advice;
    }

    /** What it would add, or save, if a route had more paid time, or less; {@link State#BROKEN} past a limit. */
    public long priceOfMore(int route, int ticks) {
        return advice.priceOfMore(route, ticks);
    }
}
