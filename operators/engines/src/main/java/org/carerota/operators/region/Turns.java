package org.carerota.operators.region;

import java.util.Arrays;
import java.util.Optional;
import org.carerota.operators.search.Dice;

/** Which caregiver-days no region holds, and whose turn it is among them. */
final class Turns {
    /** Who has waited less than this part of the longest wait has had their turn. */
    private static final double DUE_AFTER = 0.4;

    /** The caregiver-day that has waited longest, and by caregiver a bit for each free day whose turn it is. */
    record Next(int caregiver, int day, long[] due) {}

    private final RegionTables tables;

    /** By caregiver, a bit for each day that no region holds. */
    private final long[] free;

    /** By day and caregiver, the number of the last region that held them. */
    private final long[][] lastHeld;

    private long regions;

    Turns(RegionTables tables) {
        this.tables = tables;
        free = new long[tables.caregivers];
        Arrays.fill(free, (1L << tables.days) - 1);
        lastHeld = new long[tables.days][tables.caregivers];
    }

    long free(int caregiver) {
        return free[caregiver];
    }

    /**
     * Empty if nothing is free. Of equals it names one on the earliest day: days that are leased in one go come free
     * together, and can be cut afresh.
     */
    Optional<Next> next(Dice dice) {
        int first = dice.below(free.length);
        long earliest = Long.MAX_VALUE;
        int longestWaiting = 0;
        int itsDay = tables.days;
        for (int i = first; i < first + free.length; i++) {
            int caregiver = i < free.length ? i : i - free.length;
            for (long left = free[caregiver] & tables.workable(caregiver); left != 0; left &= left - 1) {
                int day = Long.numberOfTrailingZeros(left);
                long held = lastHeld[day][caregiver];
                if (held < earliest || (held == earliest && day < itsDay)) {
                    earliest = held;
                    longestWaiting = caregiver;
                    itsDay = day;
                }
            }
        }
        return earliest == Long.MAX_VALUE
                ? Optional.empty()
                : Optional.of(new Next(longestWaiting, itsDay, freeSince(lastDue(earliest))));
    }

    /** The last region whose members are due again. Two regions that take turns would never mix, so both are. */
    private long lastDue(long earliest) {
        long longestWait = regions - earliest;
        return earliest > 0 && longestWait == 1 ? regions : regions - (long) Math.ceil(DUE_AFTER * longestWait);
    }

    void hold(Region region) {
        regions++;
        for (int i = 0; i < region.caregivers().length; i++) {
            free[region.caregivers()[i]] &= ~region.days()[i];
            for (long left = region.days()[i]; left != 0; left &= left - 1) {
                lastHeld[Long.numberOfTrailingZeros(left)][region.caregivers()[i]] = regions;
            }
        }
    }

    void release(Region region) {
        for (int i = 0; i < region.caregivers().length; i++) {
            free[region.caregivers()[i]] |= region.days()[i];
        }
    }

    private long[] freeSince(long region) {
        long[] days = new long[free.length];
        for (int caregiver = 0; caregiver < days.length; caregiver++) {
            for (long left = free[caregiver]; left != 0; left &= left - 1) {
                int day = Long.numberOfTrailingZeros(left);
                days[caregiver] |= lastHeld[day][caregiver] <= region ? 1L << day : 0;
            }
        }
        return days;
    }
}
