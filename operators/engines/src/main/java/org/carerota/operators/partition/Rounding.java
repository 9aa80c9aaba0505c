package org.carerota.operators.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Chooses whole columns by Wedelin's heuristic (1995). A row that is not covered as it demands takes its cheapest
 * columns, sets its price between those and the rest, and pushes the two apart, so that other rows come to agree. The
 * pushes begin gently, which keeps the cost low, and grow only so far: a few rows may be left in dispute, as on
 * an odd cycle of columns, and the caller has to mend those.
 */
final class Rounding {
    private static final int SWEEPS = 2000;

    /** Sets the last push, which is in proportion to the gap between a row's dearest column taken and its cheapest left. */
    private static final double LAST_FORCE = 0.3;

    /** In units of cost, as are the next three. Every push has this much more, to part columns that cost the same. */
    private static final double FIRST_NUDGE = 0.3;

    private static final double LAST_NUDGE = 1;

    /** It makes each rounding another. */
    private static final double NOISE = 0.3;

    /** The gap of a row that has no column to leave. */
    private static final float WIDEST_GAP = 1000;

    /** The part of a row's earlier pushes that is left when it pushes again. */
    private static final float MEMORY = 0.6f;

    /** A row that demands several columns has very many, so it takes one turn in this many. */
    private static final int LONG_ROW_TURNS = 2;

    private static final int COLUMNS_PER_EVALUATION = 50;

    private final Columns columns;
    private final int[] demands;
    private final Dice dice;
    private final int[][] byRow;
    private final float[][] pushes;
    private final float[] reduced;
    private final boolean[] chosen;
    private final int[] covers;

    /** The lowest reduced costs of the row whose turn it is, in rising order. */
    private final float[] lowest;

    Rounding(Columns columns, int[] demands, double[] prices, Dice dice) {
        this.columns = columns;
        this.demands = demands;
        this.dice = dice;
        byRow = columns.byRow(demands.length);
        pushes = Arrays.stream(byRow).map(row -> new float[row.length]).toArray(float[][]::new);
        reduced = new float[columns.count()];
        for (int column = 0; column < reduced.length; column++) {
            reduced[column] = (float) (columns.reducedCost(column, prices) + NOISE * dice.fraction());
        }
        chosen = new boolean[reduced.length];
        covers = new int[demands.length];
        lowest = new float[Arrays.stream(demands).max().orElse(0) + 1];
    }

    /** The choice with the fewest faults. If the budget is short, the pushes grow faster. */
    int[] run(Budget budget) {
        int[] order = dice.order(demands.length);
        boolean[] best = chosen.clone();
        int fewest = faults();
        double progress = 0;
        for (int sweep = 0; fewest > 0 && progress < 1; sweep++) {
            double force = LAST_FORCE * progress / (1 - LAST_FORCE * progress);
            double nudge = FIRST_NUDGE + (LAST_NUDGE - FIRST_NUDGE) * progress;
            for (int row : order) {
                if (covers[row] != demands[row] && (demands[row] == 1 || sweep % LONG_ROW_TURNS == 0)) {
                    settle(row, force, nudge);
                    budget.count(1 + byRow[row].length / COLUMNS_PER_EVALUATION);
                }
            }
            if (faults() < fewest) {
                fewest = faults();
                System.arraycopy(chosen, 0, best, 0, best.length);
            }
            dice.shuffle(order, order.length);
            progress = Math.max((double) sweep / SWEEPS, budget.spent());
        }
        return IntStream.range(0, best.length).filter(column -> best[column]).toArray();
    }

    private int faults() {
        int faults = 0;
        for (int row = 0; row < covers.length; row++) {
            faults += Math.abs(covers[row] - demands[row]);
        }
        return faults;
    }

    private void settle(int row, double force, double nudge) {
        int[] own = byRow[row];
        float[] push = pushes[row];
        int demand = demands[row];
        Arrays.fill(lowest, 0, demand + 1, Float.MAX_VALUE);
        for (int i = 0; i < own.length; i++) {
            reduced[own[i]] += (1 - MEMORY) * push[i];
            if (reduced[own[i]] < lowest[demand]) {
                rank(reduced[own[i]], demand);
            }
        }
        float lastTaken = lowest[demand - 1];
        float gap = Math.min(WIDEST_GAP, lowest[demand] - lastTaken);
        float rise = lastTaken + gap / 2;
        float apart = (float) (force * gap + nudge);
        for (int i = 0; i < own.length; i++) {
            boolean taken = reduced[own[i]] <= lastTaken;
            float down = taken ? apart : -apart;
            push[i] = MEMORY * push[i] + down;
            reduced[own[i]] -= rise + down;
            if (taken != chosen[own[i]]) {
                flip(own[i]);
            }
        }
    }

    private void rank(float value, int last) {
        int found = Arrays.binarySearch(lowest, 0, last, value);
        int at = found < 0 ? -found - 1 : found;
        System.arraycopy(lowest, at, lowest, at + 1, last - at);
        lowest[at] = value;
    }

    private void flip(int column) {
        chosen[column] = !chosen[column];
        for (int at = columns.starts[column]; at < columns.starts[column + 1]; at++) {
            covers[columns.rows[at]] += chosen[column] ? 1 : -1;
        }
    }
}
