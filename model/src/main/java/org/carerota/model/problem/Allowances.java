package org.carerota.model.problem;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.carerota.model.settings.Settings;

/**
 * What a profile changes in visits and caregivers as the input states them. A limit that it prices is widened here and
 * kept as a soft one, so that to every search a window, a shift and a maximum are always hard.
 *
 * @param parking ticks added to each visit
 * @param clauses those that hold where a caregiver's own contract is silent
 * @param maxWeek likewise
 * @param contractHours likewise
 */
record Allowances(
        Horizon horizon,
        Objective objective,
        int parking,
        Map<Clause, Integer> clauses,
        int maxWeek,
        int contractHours) {
    static Allowances from(Settings settings, Horizon horizon, Objective objective) {
        Map<Clause, Integer> clauses = new EnumMap<>(Clause.class);
        for (Clause clause : Clause.values()) {
            if (settings.isSet(clause.setting())) {
                clauses.put(
                        clause,
                        clause.minutesPerUnit() == 0
                                ? settings.whole(clause.setting(), 0, Horizon.NEVER)
                                : horizon.ticks(
                                        clause.minutesPerUnit() * settings.number(clause.setting(), 0, 10_000)));
            }
        }
        ToIntFunction<String> hours =
                key -> settings.isSet(key) ? horizon.ticks(60 * settings.number(key, 0, 10_000)) : Horizon.NEVER;
        return new Allowances(
                horizon,
                objective,
                horizon.ticks(settings.number("rules.parking_minutes", 0, 600)),
                clauses,
                hours.applyAsInt("rules.max_week_hours"),
                hours.applyAsInt("rules.contract_hours"));
    }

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

    /** Leave is cut out of the shifts, so that no search need know of it. */
    Caregiver grant(Caregiver stated) {
        Caregiver caregiver = soften(stated);
        Contract own = caregiver.contract();
        Hours hours = caregiver.hours();
        Map<Clause, Integer> all = new HashMap<>(clauses);
        all.putAll(own.clauses());
        List<Shift> shifts = caregiver.shifts();
        for (Leave leave : own.leave()) {
            shifts = shifts.stream().flatMap(shift -> without(shift, leave)).toList();
        }
        return caregiver
                .edit()
                .shifts(shifts)
                .hours(new Hours(
                        hours.minDay(),
                        hours.maxDay(),
                        hours.minWeek(),
                        hours.maxWeek() == Horizon.NEVER ? maxWeek : hours.maxWeek(),
                        isContract(hours.contract())
                                ? hours.contract()
                                : isContract(contractHours) ? contractHours : Horizon.NEVER))
                .contract(new Contract(all, own.maxPaidByDay(), own.leave(), own.wage()))
                .build();
    }

    /** Zero hours are no contract: they promise no work, and make none of it overtime. */
    private static boolean isContract(int ticks) {
        return ticks > 0 && ticks < Horizon.NEVER;
    }

    private static Stream<Shift> without(Shift shift, Leave leave) {
        return !leave.overlaps(shift.from(), shift.to())
                ? Stream.of(shift)
                : Stream.of(
                                new Shift(shift.day(), shift.from(), leave.from()),
                                new Shift(shift.day(), leave.to(), shift.to()))
                        .filter(part -> part.from() < part.to());
    }

    /** A soft shift lets a caregiver work at any time of its day. A day off stays off. */
    private Caregiver soften(Caregiver caregiver) {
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
