package org.carerota.operators.explain;

import java.util.Map;
import java.util.TreeMap;
import org.carerota.model.problem.Caregiver;
import org.carerota.model.problem.Horizon;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Term;
import org.carerota.model.problem.Window;

/** When each caregiver's visits may lie, as the audit sees it. */
final class Duties {
    private final Problem problem;
    private final Shift[][] shifts;

    Duties(Problem problem) {
        this.problem = problem;
        shifts = problem.caregivers().stream().map(this::shiftsOf).toArray(Shift[][]::new);
    }

    /** Where shifts may overrun, a day is one round, which may end late unless extra time is forbidden. */
    private Shift[] shiftsOf(Caregiver caregiver) {
        if (!problem.rules().shiftsMayOverrun()) {
            return caregiver.shifts().toArray(Shift[]::new);
        }
        boolean endsOnTime = problem.objective().isHard(Term.TOTAL_EXTRA_TIME);
        Map<Integer, Shift> rounds = new TreeMap<>();
        for (Shift shift : caregiver.shifts()) {
            rounds.merge(
                    shift.day(),
                    new Shift(shift.day(), shift.from(), endsOnTime ? shift.to() : Horizon.NEVER),
                    (first, next) -> new Shift(first.day(), first.from(), Math.max(first.to(), next.to())));
        }
        return rounds.values().toArray(Shift[]::new);
    }

    Shift[] of(int caregiver) {
        return shifts[caregiver];
    }

    /** By how much the nearest shift misses a visit that starts in a window: 0 if it holds it. */
    int miss(int caregiver, Window starts, int duration) {
        int least = Horizon.NEVER;
        for (Shift shift : shifts[caregiver]) {
            least = Math.min(least, miss(shift, starts, duration));
        }
        return least;
    }

    static int miss(Shift shift, Window starts, int duration) {
        return Math.max(0, Math.max(shift.from(), starts.from()) - Math.min(shift.to() - duration, starts.to()));
    }
}
