package org.carerota.operators.region;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import org.carerota.model.problem.Problem;

/** Shares out what is left of each caregiver's weekly limit, so that regions which each keep to theirs keep it together. */
final class SpareHours {
    private final Problem problem;
    private final int weeks;
    private final long[] daysOfWeek;
    /** By caregiver and week, the ticks that regions may be adding. */
    private final int[] promised;

    private final IdentityHashMap<Region, int[]> grants = new IdentityHashMap<>();

    SpareHours(Problem problem) {
        this.problem = problem;
        weeks = problem.horizon().weeks();
        daysOfWeek = new long[weeks];
        for (int day = 0; day < problem.horizon().days(); day++) {
            daysOfWeek[problem.horizon().weekOf(day)] |= 1L << day;
        }
        promised = new int[problem.caregivers().size() * weeks];
    }

    /**
     * Fills in what a region is to know of the hours outside it.
     *
     * @param paid ticks, by caregiver and day
     * @param rivalDays by caregiver, the days with a shift that later regions may take
     * @param crowding how likely it is that they will
     */
    void grant(Region region, IntBinaryOperator paid, IntToLongFunction rivalDays, double crowding) {
        int[] granted = new int[region.withheld().length];
        for (int cell = 0; cell < granted.length; cell++) {
            int caregiver = region.caregivers()[cell / weeks];
            long week = daysOfWeek[cell % weeks];
            long own = region.days()[cell / weeks] & week;
            region.paidOutside()[cell] = sum(paid, caregiver, week & ~own);
            int spare = Math.max(0, problem.caregiver(caregiver).hours().maxWeek() - sum(paid, caregiver, week));
            double rivals = crowding * Long.bitCount(rivalDays.applyAsLong(caregiver) & week);
            double share = own == 0 ? 0 : Long.bitCount(own) / (Long.bitCount(own) + rivals);
            granted[cell] = (int) (share * Math.max(0, spare - promised[account(region, cell)]));
            region.withheld()[cell] = spare - granted[cell];
            promised[account(region, cell)] += granted[cell];
        }
        grants.put(region, granted);
    }

    void takeBack(Region region) {
        int[] granted = Objects.requireNonNull(grants.remove(region));
        for (int cell = 0; cell < granted.length; cell++) {
            promised[account(region, cell)] -= granted[cell];
        }
    }

    private int account(Region region, int cell) {
        return region.caregivers()[cell / weeks] * weeks + cell % weeks;
    }

    private static int sum(IntBinaryOperator paid, int caregiver, long days) {
        int sum = 0;
        for (long left = days; left != 0; left &= left - 1) {
            sum += paid.applyAsInt(caregiver, Long.numberOfTrailingZeros(left));
        }
        return sum;
    }
}
