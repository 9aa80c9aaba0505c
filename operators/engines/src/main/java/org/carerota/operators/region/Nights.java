package org.carerota.operators.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Travel;
import org.carerota.operators.rules.RuleKind;

/** Finds the nights on which a caregiver's two days can run into each other, or a rule ties them. No cut passes through such a night. */
final class Nights {

    private final Problem problem;
    // By day, over all visits.
    private final int[] firstStarts;
    private final int[] lastEnds;
    /** By caregiver, a bit for each day that is tied to the next. */
    private final long[] tied;

    Nights(Problem problem) {
        this.problem = problem;
        firstStarts = firstStarts(problem.horizon(), problem.visits());
        lastEnds = new int[firstStarts.length];
        for (Visit visit : problem.visits()) {
            lastEnds[visit.day()] =
                    Math.max(lastEnds[visit.day()], visit.starts().to() + visit.duration());
        }
        boolean allTied = RuleKind.reachOf(problem) != RuleKind.Reach.DAY;
        tied = problem.caregivers().stream()
                .mapToLong(caregiver -> allTied ? (1L << (firstStarts.length - 1)) - 1 : tiedDays(caregiver))
                .toArray();
    }

    /** The days, and all that are tied to them. */
    long widen(int caregiver, long days) {
        long wider = days | (days & tied[caregiver]) << 1 | (days >>> 1 & tied[caregiver]);
        return wider == days ? days : widen(caregiver, wider);
    }

    /** The days, less those that are tied to a day that is not among them. */
    long narrow(int caregiver, long days) {
        return ~widen(caregiver, ~days);
    }

    /** By day, when its first visit can start. */
    static int[] firstStarts(Horizon horizon, List<Visit> visits) {
        int[] starts = new int[horizon.days()];
        Arrays.fill(starts, Horizon.NEVER);
        visits.forEach(visit -> starts[visit.day()] =
                Math.min(starts[visit.day()], visit.starts().from()));
        return starts;
    }

    /** A caregiver who works only on some days, and cannot take visits that would count towards another. */
    static Caregiver onDays(Caregiver caregiver, long days, int[] firstStarts) {
        List<Shift> kept = new ArrayList<>();
        for (Shift shift : caregiver.shifts()) {
            if (Region.has(days, shift.day())) {
                int end = shift.to();
                for (Shift next : caregiver.shifts()) {
                    if (next.day() > shift.day() && !Region.has(days, next.day())) {
                        end = Math.min(end, Math.max(next.from(), firstStarts[next.day()]));
                    }
                }
                kept.add(new Shift(shift.day(), shift.from(), end));
            }
        }
        return caregiver.edit().shifts(kept).build();
    }

    private long tiedDays(Caregiver caregiver) {
        long days = 0;
        for (Shift shift : caregiver.shifts()) {
            for (Shift next : caregiver.shifts()) {
                if (next.day() == shift.day() + 1 && canCollide(shift, next)) {
                    days |= 1L << shift.day();
                }
            }
        }
        return days;
    }

    private boolean canCollide(Shift shift, Shift next) {
        boolean takesEarlyVisits = firstStarts[next.day()] < Math.min(shift.to(), next.from());
        int end = takesEarlyVisits ? Horizon.NEVER : lastEnds[shift.day()];
        int start = firstStarts[next.day()];
        boolean shiftsBind = !problem.rules().limitsPriced() && !problem.rules().shiftCoversCommute();
        int rest = shiftsBind ? Math.max(start, next.from()) - Math.min(end, shift.to()) : start - end;
        return rest < problem.horizon().overnight(Travel.UNREACHABLE - 1);
    }
}
