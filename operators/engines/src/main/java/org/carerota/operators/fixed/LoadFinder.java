package org.carerota.operators.fixed;

import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Finds loads that the pool lacks, and that are worth about what they cost at its prices. It takes part of a load from
 * the pool, and adds to it bundle by bundle. Each time it looks at all that fit, since the bundles that are dearest to
 * serve have few good partners, and those are seldom their neighbours.
 */
final class LoadFinder {
    /** The chance that a bundle of the first load is left out. */
    private static final double DROPPED = 0.55;

    private static final double OTHER_KIND = 0.2;

    /** Up to this many minutes are added to each bundle's cost by chance, so that not always the same one is best. */
    private static final double NOISE = 45;

    /** By this many minutes a bundle may make a load worse, since the next one may make up for it. */
    private static final double SLACK = 50;

    /** What a broken tick counts for on the way, in minutes. Little, since most are hours that are still to come. */
    private static final double PENALTY = 0.3;

    private static final int LONGEST_LOAD = 24;
    private static final int BUNDLES_PER_EVALUATION = 20;
    private static final int NONE = -1;

    private final Roster roster;
    private final LoadPool pool;
    private final Budget budget;
    private final Dice dice;
    private final Load model = new Load();
    private final Load load = new Load();
    private final Load longer = new Load();
    private final long[] outline;
    private final long[] longerOutline;
    private int kind;
    private int caregiver;

    LoadFinder(Roster roster, LoadPool pool, Budget budget, Dice dice) {
        this.roster = roster;
        this.pool = pool;
        this.budget = budget;
        this.dice = dice;
        outline = roster.bundles.blankOutline();
        longerOutline = roster.bundles.blankOutline();
    }

    /** Sets out from a column, and pools every load that it meets whose reduced cost is below a limit. */
    void vary(int column, double limit) {
        int itsKind = pool.read(column, model);
        kind = dice.chance(OTHER_KIND) ? dice.below(pool.kinds.count()) : itsKind;
        caregiver = pool.kinds.caregivers(kind)[0];
        long kept = 1L << dice.below(model.count);
        for (int i = 0; i < model.count; i++) {
            kept |= dice.chance(DROPPED) ? 0 : 1L << i;
        }
        load.keep(model, kept & model.all());
        roster.appraise(load, caregiver);
        budget.count(1);
        if (load.tangled) {
            return;
        }
        for (int bundle = bestAddition(limit);
                bundle != NONE && load.count < LONGEST_LOAD;
                bundle = bestAddition(limit)) {
            load.add(bundle);
        }
    }

    private int bestAddition(double limit) {
        Bundles bundles = roster.bundles;
        double[] prices = pool.relaxation.prices();
        double worth = pool.worth(load, kind);
        double tickCost = pool.minutes((double) roster.contracts.tickPrice(caregiver));
        bundles.outline(load, outline);
        roster.appraiseHours(load, outline, caregiver);
        if (pool.costOf(load) - worth < limit) {
            pool.add(load, kind);
        }
        double toBeat = promise(load) - worth + SLACK;
        int best = NONE;
        int lookedAt = 0;
        for (int word = 0; word * Long.SIZE < bundles.count(); word++) {
            for (long fit = roster.clashes(caregiver).compatible(load, word); fit != 0; fit &= fit - 1, lookedAt++) {
                int bundle = word * Long.SIZE + Long.numberOfTrailingZeros(fit);
                double worthWith = worth + prices[bundle];
                // Most bundles fail on paid time alone.
                if (bundles.paidWith(outline, bundle) * tickCost - worthWith < Math.max(toBeat, limit)) {
                    double reduced = promiseWith(bundle, worthWith + limit) - worthWith + NOISE * dice.fraction();
                    best = reduced < toBeat ? bundle : best;
                    toBeat = Math.min(toBeat, reduced);
                }
            }
        }
        budget.count(1 + lookedAt / BUNDLES_PER_EVALUATION);
        return best;
    }

    /** The {@link #promise} of the load with one more bundle. That load is pooled if it costs less than so much. */
    private double promiseWith(int bundle, double poolBelow) {
        roster.bundles.widen(outline, bundle, longerOutline);
        roster.appraiseHours(longer, longerOutline, caregiver);
        if (pool.costOf(longer) < poolBelow) {
            longer.keep(load, load.all());
            longer.add(bundle);
            pool.add(longer, kind);
        }
        return promise(longer);
    }

    /** The cost of a load that may still grow. */
    private double promise(Load some) {
        return pool.minutes((double) some.price) + PENALTY * some.broken;
    }
}
