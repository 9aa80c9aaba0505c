package org.carerota.operators.rules;

import java.util.Arrays;
import java.util.Optional;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Visit;
import org.carerota.model.problem.Window;

/** Each visit lies wholly inside one shift. Where limits are priced, a day of one shift may reach beyond it. */
final class ShiftRule implements Rule.OfDay, Hints.Unguessable {
    static final Remedy EARLIER =
            new Remedy("earlier shift", 10, need -> need.whose() + " shift began " + need.size() + " earlier");
    static final Remedy LATER =
            new Remedy("later shift", 10, need -> need.whose() + " shift ended " + need.size() + " later");

    /** A shift that misses a visit by more than this is not stretched: the visit needs one of its own. */
    private static final int LONGEST_STRETCH_MINUTES = 180;

    private final RuleContext context;
    private final Shift[][] byRoute;

    ShiftRule(RuleContext context) {
        this.context = context;
        boolean endless = context.problem.rules().shiftsMayOverrun();
        byRoute = new Shift[context.problem.caregivers().size() * context.days][];
        Arrays.setAll(
                byRoute,
                route -> context.problem.caregiver(route / context.days).shiftsOn(route % context.days).stream()
                        .map(shift -> endless ? new Shift(shift.day(), shift.from(), Horizon.NEVER) : shift)
                        .toArray(Shift[]::new));
    }

    @Override
    public long price(Workday day) {
        Shift[] shifts = byRoute[day.route];
        if (day.visits == 0 || holds(shifts, day.start, day.end)) {
            return 0;
        }
        PlanView plan = context.plan;
        long price = 0;
        for (int seat = plan.first(day.route); seat != PlanView.NONE; seat = plan.next(seat)) {
            int visit = plan.visit(seat);
            price = holds(shifts, plan.start(visit), plan.end(visit))
                    ? price
                    : object(day.caregiver, shifts, plan.start(visit), plan.end(visit));
        }
        return shifts.length == 1 ? context.priceOfOverstep(miss(shifts[0], day.start, day.end)) : price;
    }

    @Override
    public boolean defiesGuesses() {
        return context.price(Term.BROKEN_MINUTES) != 0;
    }

    @Override
    public Optional<Requirement> requirement(Visit visit) {
        Horizon horizon = context.problem.horizon();
        Window starts = visit.starts();
        String from = horizon.clock(starts.from());
        String time =
                horizon.spell(visit.duration()) + " on " + horizon.dayNames().get(visit.day()) + " from "
                        + (visit.isFixed()
                                ? from
                                : starts.to() >= Horizon.NEVER
                                        ? from + " or later"
                                        : "a start between " + from + " and " + horizon.clock(starts.to()));
        return Requirement.of(
                caregiver -> Arrays.stream(byRoute, caregiver * context.days, (caregiver + 1) * context.days)
                        .flatMap(Arrays::stream)
                        .anyMatch(shift -> shift.canHold(visit)),
                "has a shift that holds " + time,
                "has no shift that holds " + time);
    }

    private long object(int caregiver, Shift[] shifts, int start, int end) {
        if (context.problem.caregiver(caregiver).contract().isOnLeave(start, end)) {
            return BROKEN;
        }
        Shift nearest = null;
        for (Shift shift : shifts) {
            nearest = nearest == null || miss(shift, start, end) <= miss(nearest, start, end) ? shift : nearest;
        }
        if (nearest == null
                || miss(nearest, start, end) > context.problem.horizon().ticks(LONGEST_STRETCH_MINUTES)) {
            return context.object(Remedy.EXTRA_SHIFT, caregiver, 0);
        }
        context.overstep(EARLIER, caregiver, nearest.from() - start);
        context.overstep(LATER, caregiver, end - nearest.to());
        return BROKEN;
    }

    private static int miss(Shift shift, int start, int end) {
        return Math.max(0, shift.from() - start) + Math.max(0, end - shift.to());
    }

    private static boolean holds(Shift[] shifts, int start, int end) {
        for (Shift shift : shifts) {
            if (shift.holds(start, end)) {
                return true;
            }
        }
        return false;
    }
}
