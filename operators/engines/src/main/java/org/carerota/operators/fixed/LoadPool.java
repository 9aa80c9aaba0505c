package org.carerota.operators.fixed;

import java.util.Arrays;
import org.carerota.model.plan.Plan;
import org.carerota.operators.partition.Relaxation;

/**
 * Loads that caregivers could have, as a set partitioning problem. There is a row for each bundle, to be covered once,
 * and then one for each kind of caregiver, to be covered once for each of them. Costs are in paid minutes.
 */
final class LoadPool {
    final CaregiverKinds kinds;
    final Relaxation relaxation;

    private final Roster roster;
    private final double penalty;
    private final double minutesPerPrice;
    private final int bundleCount;
    private int[] rows = new int[1];

    /** @param penalty the price of a broken tick */
    LoadPool(Roster roster, double penalty, double minutePrice) {
        this.roster = roster;
        this.penalty = penalty;
        minutesPerPrice = 1 / minutePrice;
        kinds = new CaregiverKinds(roster.contracts, roster.caregivers());
        bundleCount = roster.bundles.count();
        int[] demands = new int[bundleCount + kinds.count()];
        Arrays.setAll(demands, row -> row < bundleCount ? 1 : kinds.caregivers(row - bundleCount).length);
        long[] idle = roster.bundles.blankOutline();
        double[] prices = new double[demands.length];
        Arrays.setAll(prices, row -> row < bundleCount ? roster.bundles.paidWith(idle, row) : 0);
        relaxation = new Relaxation(demands, prices);
    }

    double minutes(double price) {
        return price * minutesPerPrice;
    }

    /** The cost of a load that has been appraised. */
    double costOf(Load load) {
        return minutes(load.cost(penalty));
    }

    /** The sum of the prices of the rows that a load covers. */
    double worth(Load load, int kind) {
        double[] prices = relaxation.prices();
        double worth = prices[bundleCount + kind];
        for (int i = 0; i < load.count; i++) {
            worth += prices[load.members[i]];
        }
        return worth;
    }

    /** Adds a load that has been appraised, unless it is empty. */
    void add(Load load, int kind) {
        if (load.count == 0) {
            return;
        }
        if (rows.length <= load.count) {
            rows = new int[2 * load.count];
        }
        System.arraycopy(load.members, 0, rows, 0, load.count);
        rows[load.count] = bundleCount + kind;
        relaxation.columns().add(rows, load.count + 1, costOf(load), 0);
    }

    /** Makes sure that the pool holds a solution: each caregiver may keep the load that they have, or stay idle. */
    void addRoster() {
        for (int caregiver = 0; caregiver < roster.caregivers(); caregiver++) {
            add(roster.load(caregiver), kinds.of(caregiver));
            rows[0] = bundleCount + kinds.of(caregiver);
            relaxation.columns().add(rows, 1, 0, caregiver);
        }
    }

    /** Adds those of the caregivers' loads that break no limit. */
    void addUnbroken() {
        for (int caregiver = 0; caregiver < roster.caregivers(); caregiver++) {
            if (roster.load(caregiver).broken == 0) {
                add(roster.load(caregiver), kinds.of(caregiver));
            }
        }
    }

    /** Puts a column's bundles into a load, and returns its kind. */
    int read(int column, Load load) {
        int[] own = relaxation.columns().rowsOf(column);
        load.count = 0;
        for (int i = 0; i < own.length - 1; i++) {
            load.add(own[i]);
        }
        return own[own.length - 1] - bundleCount;
    }

    /** Who has each bundle, if these columns are handed out for as long as there are caregivers of their kind. */
    int[] owners(int[] columns) {
        int[] owners = new int[bundleCount];
        Arrays.fill(owners, Plan.NOBODY);
        int[] taken = new int[kinds.count()];
        Load load = new Load();
        for (int column : columns) {
            int kind = read(column, load);
            if (load.count > 0 && taken[kind] < kinds.caregivers(kind).length) {
                int caregiver = kinds.caregivers(kind)[taken[kind]++];
                for (int i = 0; i < load.count; i++) {
                    owners[load.members[i]] = caregiver;
                }
            }
        }
        return owners;
    }
}
