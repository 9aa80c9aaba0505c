package org.carerota.operators.region;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.problem.Problem;

/** Which seats, visits and caregivers of a plan lie in a region, and their numbers there. */
final class Inside {

    /** Those with a seat inside, in ascending order. */
    final int[] visits;

    private final int[] firstSeat;
    private final int[] caregivers;
    private final int[] numberOfCaregiver;
    private final BitSet seats = new BitSet();

    Inside(Problem problem, Plan plan, Region region) {
        firstSeat = plan.firstSeat();
        caregivers = region.caregivers();
        numberOfCaregiver = new int[problem.caregivers().size()];
        Arrays.fill(numberOfCaregiver, Plan.NOBODY);
        for (int i = 0; i < caregivers.length; i++) {
            numberOfCaregiver[caregivers[i]] = i;
        }
        BitSet touched = new BitSet();
        for (int visit : region.unassigned()) {
            touched.set(visit);
            seats.set(firstSeat[visit], firstSeat[visit + 1]);
        }
        for (int visit = 0; visit < plan.starts().length; visit++) {
            for (int seat = firstSeat[visit]; seat < firstSeat[visit + 1]; seat++) {
                int number = caregiver(plan.caregivers()[seat]);
                if (number != Plan.NOBODY
                        && Region.has(
                                region.days()[number],
                                problem.caregiver(caregivers[number]).workingDay(problem.visit(visit)))) {
                    touched.set(visit);
                    seats.set(seat);
                }
            }
        }
        visits = touched.stream().toArray();
    }

    boolean holds(int seat) {
        return seats.get(seat);
    }

    int[] seatsOf(int visit) {
        return IntStream.range(firstSeat[visit], firstSeat[visit + 1])
                .filter(seats::get)
                .toArray();
    }

    /** Whether any seat of a visit lies outside. */
    boolean isShared(int visit) {
        for (int seat = firstSeat[visit]; seat < firstSeat[visit + 1]; seat++) {
            if (!seats.get(seat)) {
                return true;
            }
        }
        return false;
    }

    /** The number of a caregiver in the region, or {@link Plan#NOBODY}. */
    int caregiver(int wholeCaregiver) {
        return wholeCaregiver == Plan.NOBODY ? Plan.NOBODY : numberOfCaregiver[wholeCaregiver];
    }

    int wholeCaregiver(int number) {
        return number == Plan.NOBODY ? Plan.NOBODY : caregivers[number];
    }
}
