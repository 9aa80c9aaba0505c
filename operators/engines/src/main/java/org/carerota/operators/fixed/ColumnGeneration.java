package org.carerota.operators.fixed;

import org.carerota.operators.partition.Relaxation;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;
import org.carerota.operators.search.Geometric;

/** Column generation: it prices the pool's rows and looks for loads at those prices in turn, while the blur falls. */
final class ColumnGeneration {
    /** In paid minutes. */
    private static final double FIRST_BLUR = 14;

    private static final double LAST_BLUR = 2;

    /** The part of the budget after which no more loads are sought. */
    private static final double SEARCH_UNTIL = 0.85;

    /** The prices are then sharpened through these, since rounding does best from nearly exact ones. */
    private static final double[] ROUNDING_BLURS = {1.4, 1, 0.7, 0.5};

    /** From this part of the search on, the blur is the last. */
    private static final double SHARP_FROM = 0.85;

    /** The reduced costs, in blurs, below which a load joins the pool and stays in it. */
    private static final double JOINS_BELOW = 6;

    private static final double STAYS_BELOW = 8.5;

    /** Steps of the relaxation in a round; the first and the last prices get more. */
    private static final int STEPS = 15;

    private static final int THOROUGH_STEPS = 60;
    private static final int SHARPENING_STEPS = 40;

    private static final int TRIES_PER_BUNDLE = 3;

    /** While prices are far off, nearly any load looks good. So a round ends when it has found this many. */
    private static final int MOST_NEW_PER_BUNDLE = 15;

    private final Roster roster;
    private final LoadPool pool;
    private final Relaxation relaxation;
    private final Dice dice;

    ColumnGeneration(Roster roster, LoadPool pool, Dice dice) {
        this.roster = roster;
        this.pool = pool;
        this.dice = dice;
        relaxation = pool.relaxation;
    }

    /** Leaves the pool with its best loads, and with prices that fit them. */
    void run(Budget budget) {
        pool.addRoster();
        relaxation.solve(2 * FIRST_BLUR, THOROUGH_STEPS, budget);
        Budget searching = budget.part(Math.max(0, SEARCH_UNTIL - budget.spent()));
        while (!searching.isSpent()) {
            double sharpness = Math.min(1, searching.spent() / SHARP_FROM);
            double blur = Geometric.between(FIRST_BLUR, LAST_BLUR, sharpness);
            reprice(blur, STEPS, budget);
            findLoads(blur, searching);
        }
        reprice(LAST_BLUR, STEPS, budget);
        for (double blur : ROUNDING_BLURS) {
            relaxation.solve(blur, SHARPENING_STEPS, budget);
        }
    }

    private void reprice(double blur, int steps, Budget budget) {
        relaxation.solve(blur, steps, budget);
        relaxation.keepBelow(STAYS_BELOW * blur);
        pool.addRoster();
    }

    private void findLoads(double blur, Budget budget) {
        LoadFinder pricing = new LoadFinder(roster, pool, budget, dice);
        int bundles = roster.bundles.count();
        int full = relaxation.columns().count() + MOST_NEW_PER_BUNDLE * bundles;
        for (int column : relaxation.draw(TRIES_PER_BUNDLE * bundles, blur, dice)) {
            if (budget.isSpent() || relaxation.columns().count() >= full) {
                return;
            }
            pricing.vary(column, JOINS_BELOW * blur);
        }
    }
}
