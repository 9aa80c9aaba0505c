package org.carerota.operators.region;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Affinity;
import org.carerota.model.problem.Problem;
import org.carerota.model.problem.Shift;
import org.carerota.model.problem.Visit;
import org.carerota.model.travel.Mode;
import org.carerota.model.travel.Place;
import org.carerota.operators.search.Dice;

/** Looks at plans for whoever cuts them: how much work each caregiver-day holds, and who works near a place. */
final class Survey {
    /** Going by the nearest client keeps clients whole; going by all of them keeps a region compact. */
    private static final double WEIGHT_OF_ALL_CLIENTS = 0.5;

    private final Problem problem;
    private final int days;
    private final int[] dayOf;
    private final int[] placeOf;
    /** By caregiver, a bit for each day with a shift in which there may be something to do. */
    private final long[] workable;

    Survey(Problem problem) {
        this.problem = problem;
        days = problem.horizon().days();
        dayOf = problem.visits().stream().mapToInt(Visit::day).toArray();
        placeOf = problem.visits().stream().mapToInt(Visit::place).toArray();
        long busy = Arrays.stream(dayOf).mapToLong(day -> 1L << day).reduce(0, (some, more) -> some | more);
        workable = new long[problem.caregivers().size()];
        for (int caregiver = 0; caregiver < workable.length; caregiver++) {
            for (Shift shift : problem.caregiver(caregiver).shifts()) {
                boolean overnight = shift.to() > problem.horizon().midnight(shift.day() + 1);
                if (Region.has(overnight ? busy | busy >>> 1 : busy, shift.day())) {
                    workable[caregiver] |= 1L << shift.day();
                }
            }
        }
    }

    long workable(int caregiver) {
        return workable[caregiver];
    }

    /** At {@code caregiver * days + day}: the visits, and one more so that an empty shift weighs something. */
    int[] loads(Plan plan) {
        int[] loads = new int[workable.length * days];
        Arrays.setAll(loads, cell -> Region.has(workable[cell / days], cell % days) ? 1 : 0);
        for (int visit = 0; visit < dayOf.length; visit++) {
            for (int seat = plan.firstSeat()[visit]; seat < plan.firstSeat()[visit + 1] && plan.serves(visit); seat++) {
                int cell = plan.caregivers()[seat] * days + dayOf[visit];
                loads[cell] += loads[cell] > 0 ? 1 : 0;
            }
        }
        return loads;
    }

    /** The place of one of a caregiver's clients, or of any client if they have none. */
    int placeServedBy(Plan plan, int caregiver, Dice dice) {
        int first = dice.below(placeOf.length);
        for (int step = 0; step < placeOf.length; step++) {
            int visit = (first + step) % placeOf.length;
            if (plan.caregivers()[plan.firstSeat()[visit]] == caregiver) {
                return placeOf[visit];
            }
        }
        return placeOf[first];
    }

    /** By caregiver, the time from a place to their clients; to their home if they have none. */
    double[] distances(Plan plan, int centre) {
        int[] toPlace = new int[problem.places().size()];
        Arrays.setAll(toPlace, place -> distance(centre, place));
        IntSummaryStatistics[] toClients = new IntSummaryStatistics[workable.length];
        Arrays.setAll(toClients, caregiver -> new IntSummaryStatistics());
        for (int visit = 0; visit < placeOf.length; visit++) {
            for (int seat = plan.firstSeat()[visit]; seat < plan.firstSeat()[visit + 1] && plan.serves(visit); seat++) {
                toClients[plan.caregivers()[seat]].accept(toPlace[placeOf[visit]]);
            }
        }
        return IntStream.range(0, workable.length)
                .mapToDouble(caregiver -> toClients[caregiver].getCount() == 0
                        ? toPlace[homeOf(caregiver, centre)]
                        : WEIGHT_OF_ALL_CLIENTS * toClients[caregiver].getAverage()
                                + (1 - WEIGHT_OF_ALL_CLIENTS) * toClients[caregiver].getMin())
                .toArray();
    }

    /** Somebody without a home is as near as anybody, so they get a client's place, and another for each centre. */
    private int homeOf(int caregiver, int centre) {
        int home = problem.caregiver(caregiver).home();
        return home == Place.NOWHERE ? placeOf[new Dice(Affinity.pair(centre, caregiver)).below(placeOf.length)] : home;
    }

    int distance(int from, int to) {
        return problem.travel().ticks(Mode.CAR, from, to);
    }
}
