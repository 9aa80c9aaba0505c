package org.carerota.operators.region;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.carerota.model.plan.Plan;
import org.carerota.model.travel.Place;

/** What each caregiver has. It follows the plan from lease to lease, since little changes between two of them. */
final class Workloads {
    private static final int NONE = -1;

    private final RegionTables tables;

    /** At {@code caregiver * days + day}: the visits, and one more so that an empty shift weighs something. */
    private final int[] loads;

    private final int[] owners;

    // Each caregiver's seats form a list, and so do the seats of nobody.
    private final int[] firstSeat;
    private final int[] nextSeat;
    private final int[] previousSeat;

    private int total;

    /** Of the plan that serves nothing. */
    Workloads(RegionTables tables) {
        this.tables = tables;
        int days = tables.days;
        loads = new int[tables.caregivers * days];
        Arrays.setAll(loads, cell -> Region.has(tables.workable(cell / days), cell % days) ? 1 : 0);
        total = Arrays.stream(loads).sum();
        firstSeat = new int[tables.caregivers + 1];
        Arrays.fill(firstSeat, NONE);
        owners = new int[tables.visitOfSeat.length];
        nextSeat = new int[owners.length];
        previousSeat = new int[owners.length];
        IntStream.range(0, owners.length).forEach(seat -> enter(seat, Plan.NOBODY));
    }

    void follow(Plan plan) {
        int seats = owners.length;
        for (int seat = 0; seat < seats; seat++) {
            int alike = Arrays.mismatch(owners, seat, seats, plan.caregivers(), seat, seats);
            if (alike < 0) {
                return;
            }
            seat += alike;
            strike(seat);
            enter(seat, plan.caregivers()[seat]);
        }
    }

    int total() {
        return total;
    }

    int load(int caregiver, long days) {
        int load = 0;
        for (long left = days; left != 0; left &= left - 1) {
            load += loads[caregiver * tables.days + Long.numberOfTrailingZeros(left)];
        }
        return load;
    }

    void forEachVisit(int caregiver, IntConsumer action) {
        for (int seat = firstSeat[listOf(caregiver)]; seat != NONE; seat = nextSeat[seat]) {
            action.accept(tables.visitOfSeat[seat]);
        }
    }

    /** The visits that nobody serves, in ascending order. */
    int[] unassigned() {
        IntStream.Builder visits = IntStream.builder();
        forEachVisit(Plan.NOBODY, visits);
        return visits.build().sorted().distinct().toArray();
    }

    /** The place of one of a caregiver's clients; else their home, which may be {@link Place#NOWHERE}. */
    int whereabouts(int caregiver) {
        int seat = firstSeat[caregiver];
        return seat == NONE ? tables.homeOf[caregiver] : tables.placeOf[tables.visitOfSeat[seat]];
    }

    private void enter(int seat, int caregiver) {
        int list = listOf(caregiver);
        owners[seat] = caregiver;
        previousSeat[seat] = NONE;
        nextSeat[seat] = firstSeat[list];
        if (nextSeat[seat] != NONE) {
            previousSeat[nextSeat[seat]] = seat;
        }
        firstSeat[list] = seat;
        weigh(seat, 1);
    }

    private void strike(int seat) {
        if (previousSeat[seat] == NONE) {
            firstSeat[listOf(owners[seat])] = nextSeat[seat];
        } else {
            nextSeat[previousSeat[seat]] = nextSeat[seat];
        }
        if (nextSeat[seat] != NONE) {
            previousSeat[nextSeat[seat]] = previousSeat[seat];
        }
        weigh(seat, -1);
    }

    private void weigh(int seat, int change) {
        int day = tables.dayOf[tables.visitOfSeat[seat]];
        if (owners[seat] != Plan.NOBODY && Region.has(tables.workable(owners[seat]), day)) {
            loads[owners[seat] * tables.days + day] += change;
            total += change;
        }
    }

    private int listOf(int caregiver) {
        return caregiver == Plan.NOBODY ? tables.caregivers : caregiver;
    }
}
