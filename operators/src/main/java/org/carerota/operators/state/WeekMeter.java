package org.carerota.operators.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Hours;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Surroundings;
import org.carerota.model.problem.Term;

/** Prices a caregiver: being used at all, overtime, and the limits on each week's hours. */
public final class WeekMeter {
    private final int weeks;
    private final int[] weekOfRoute;
    private final Hours[] hours;
    private final Surroundings surroundings;
    private final boolean limitsPriced;
    private final long usePrice;
    private final long overtimePrice;
    private final long shortPrice;
    private final long brokenPrice;
    private final Cells paid;

    WeekMeter(Problem problem, ShiftTable shifts, Trail trail) {
        weeks = problem.horizon().weeks();
        weekOfRoute = IntStream.range(0, shifts.routes)
                .map(route -> route / shifts.days * weeks + problem.horizon().weekOf(route % shifts.days))
                .toArray();
        hours = problem.caregivers().stream().map(Caregiver::hours).toArray(Hours[]::new);
        surroundings = problem.surroundings();
        limitsPriced = problem.rules().limitsPriced();
        usePrice = problem.objective().price(Term.CAREGIVERS);
        overtimePrice = problem.objective().price(Term.OVERTIME_MINUTES);
        shortPrice = problem.objective().price(Term.SHORT_MINUTES);
        brokenPrice = problem.objective().price(Term.BROKEN_MINUTES);
        paid = trail.cells(hours.length * weeks, 0);
        Arrays.setAll(paid.values, surroundings::paidIn);
    }

    /** What it would add, or save, if a route had more paid time, or less; {@link State#BROKEN} past a limit. */
    public long priceOfMore(int route, int ticks) {
        int week = weekOfRoute[route];
        long before = priceOfWeek(week, paid.values[week]);
        long after = priceOfWeek(week, paid.values[week] + ticks);
        long firstUse = paid.values[week] == 0 && ticks > 0
                ? usePrice
                : paid.values[week] + ticks == 0 && ticks < 0 ? -usePrice : 0;
        return after == State.BROKEN ? State.BROKEN : after - (before == State.BROKEN ? 0 : before) + firstUse;
    }

    void add(int route, int ticks) {
        paid.set(weekOfRoute[route], paid.values[weekOfRoute[route]] + ticks);
    }

    long price(int caregiver) {
        long price = 0;
        boolean works = false;
        for (int week = caregiver * weeks; week < (caregiver + 1) * weeks; week++) {
            long ofWeek = priceOfWeek(week, paid.values[week]);
            if (ofWeek == State.BROKEN) {
                return State.BROKEN;
            }
            price += ofWeek;
            works |= paid.values[week] > 0;
        }
        return works ? price + usePrice : 0;
    }

    private long priceOfWeek(int week, int paidTime) {
        if (paidTime <= 0) {
            return 0;
        }
        Hours limits = hours[weeks == 1 ? week : week / weeks];
        int over = Math.max(0, paidTime + surroundings.withheldIn(week) - limits.maxWeek());
        int under = Math.max(0, limits.minWeek() - paidTime);
        if (over > 0 && !limitsPriced) {
            return State.BROKEN;
        }
        return overtimePrice * Math.max(0, paidTime - limits.contract())
                + shortPrice * under
                + (limitsPriced ? brokenPrice * (over + under) : 0);
    }
}
