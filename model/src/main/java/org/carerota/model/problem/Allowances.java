package org.carerota.model.problem;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a profile changes in visits and caregivers as the input states them. A limit that it prices is widened here and
 * kept as a soft one, so that to every search a window, a shift and a maximum are always hard.
 *
 * @param parking ticks added to each visit
 */
record Allowances(Horizon horizon, Objective objective, int parking) {

    /**
     * A soft window lets a visit start at any time of its day, and stands in for a preferred start where there is none.
     * A fixed start stays fixed.
     */
    Visit grant(Visit visit) {
        boolean softWindow = objective.counts(Term.OUTSIDE_WINDOW_SQUARED)
                && !visit.isFixed()
                && visit.due().isEmpty();
        if (!softWindow && parking == 0) {
            return visit;
        }
        VisitBuilder granted = visit.edit().duration(visit.duration() + parking);
        if (softWindow) {
            granted.due(List.of(visit.starts())).starts(wholeDay(visit.day(), visit.starts()));
            granted.preferred(visit.preferred().equals(Window.ALWAYS) ? visit.starts() : visit.preferred());
        }
        return granted.build();
    }

    /** A soft shift lets a caregiver work at any time of its day. A day off stays off. */
    Caregiver grant(Caregiver caregiver) {
        boolean softShifts = objective.counts(Term.OUTSIDE_SHIFT);
        boolean softDay = objective.counts(Term.DAILY_OVERTIME_MINUTES);
        if (!softShifts && !softDay) {
            return caregiver;
        }
        Hours hours = caregiver.hours();
        int maxDay = softDay ? Horizon.NEVER : hours.maxDay();
        return caregiver
                .edit()
                .shifts(softShifts ? wholeDays(caregiver) : caregiver.shifts())
                .hours(new Hours(hours.minDay(), maxDay, hours.minWeek(), hours.maxWeek(), hours.contract()))
                .softLimits(new SoftLimits(
                        softShifts ? caregiver.shifts() : List.of(), softDay ? hours.maxDay() : Horizon.NEVER))
                .build();
    }

    private List<Shift> wholeDays(Caregiver caregiver) {
        Map<Integer, Shift> byDay = new TreeMap<>();
        for (Shift shift : caregiver.shifts()) {
            int end = Math.max(shift.to(), horizon.midnight(shift.day() + 1));
            byDay.merge(
                    shift.day(),
                    new Shift(shift.day(), horizon.midnight(shift.day()), end),
                    (one, other) -> one.to() >= other.to() ? one : other);
        }
        return List.copyOf(byDay.values());
    }

    private Window wholeDay(int day, Window window) {
        return new Window(
                Math.min(window.from(), horizon.midnight(day)), Math.max(window.to(), horizon.midnight(day + 1) - 1));
    }
}
