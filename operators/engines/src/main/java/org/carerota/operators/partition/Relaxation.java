package org.carerota.operators.partition;

import java.util.Arrays;
import org.carerota.operators.search.Budget;
import org.carerota.operators.search.Dice;

/**
 * Set partitioning in fractions. Each row has a price, and each column the share {@code exp(-reduced cost / blur)}; the
 * prices are right when the shares cover every row as often as it demands. As the blur falls to nothing, they become
 * the duals of the linear programme. While there is some, they move little when columns come and go, and many columns
 * have a share, which is what generating and rounding them both need.
 */
public final class Relaxation {
    /** A pass over this many columns takes about as long as one evaluation. */
    private static final int COLUMNS_PER_EVALUATION = 30;

    /** A column has about this many rows, whose prices all move at once. */
    private static final double USUAL_LENGTH = 5;

    private final int[] demands;
    private final double[] prices;
    private final Lbfgs descent;
    private Columns columns = new Columns();

    /** The columns must always hold a solution, or the prices have no limit. */
    public Relaxation(int[] demands, double[] firstPrices) {
        this.demands = demands;
        prices = firstPrices;
        descent = new Lbfgs(Arrays.stream(demands)
                .mapToDouble(demand -> 1 / (USUAL_LENGTH * demand))
                .toArray());
    }

    public Columns columns() {
        return columns;
    }

    /** By row. The array is always the same one. */
    public double[] prices() {
        return prices;
    }

    /** Moves the prices towards the right ones, by so many steps or until the budget is spent. */
    public void solve(double blur, int steps, Budget budget) {
        capShares();
        double[] shares = shares(blur);
        Lbfgs.Function dual = (rises, excess) -> {
            budget.count(1 + shares.length / COLUMNS_PER_EVALUATION);
            return negatedDual(shares, rises, excess);
        };
        double[] rises = descent.minimise(dual, steps, budget);
        Arrays.setAll(prices, row -> prices[row] + blur * rises[row]);
    }

    /** Drops the columns whose reduced cost is not below a limit, and numbers the rest anew. */
    public void keepBelow(double limit) {
        columns = columns.filter(column -> columns.reducedCost(column, prices) < limit);
    }

    /** Columns in random order, each about as often as its share says. */
    public int[] draw(int count, double blur, Dice dice) {
        double[] upTo = shares(blur);
        for (int column = 1; column < upTo.length; column++) {
            upTo[column] += upTo[column - 1];
        }
        int[] drawn = new int[count];
        double offset = dice.fraction();
        for (int i = 0, column = 0; i < count; i++) {
            while (column < upTo.length - 1 && upTo[column] < (i + offset) / count * upTo[upTo.length - 1]) {
                column++;
            }
            drawn[i] = column;
        }
        dice.shuffle(drawn, count);
        return drawn;
    }

    /** Whole columns that cover the rows as they demand, but perhaps for a few. */
    public int[] round(Budget budget, Dice dice) {
        return new Rounding(columns, demands, prices, dice).run(budget);
    }

    private double[] shares(double blur) {
        double[] shares = new double[columns.count()];
        Arrays.setAll(shares, column -> Math.exp(-columns.reducedCost(column, prices) / blur));
        return shares;
    }

    /** Lowers prices until no share is above 1. That of a new column may otherwise be more than a double can hold. */
    private void capShares() {
        for (int column = 0; column < columns.count(); column++) {
            double reduced = columns.reducedCost(column, prices);
            if (reduced < 0) {
                int[] rows = columns.rowsOf(column);
                double give = 0;
                for (int row : rows) {
                    give += 1.0 / demands[row];
                }
                for (int row : rows) {
                    prices[row] += reduced / give / demands[row];
                }
            }
        }
    }

    /** What is minimised, for prices that have risen by so many blurs. Its gradient is each row's excess cover. */
    private double negatedDual(double[] shares, double[] rises, double[] excess) {
        double[] factors = new double[rises.length];
        double value = 0;
        for (int row = 0; row < rises.length; row++) {
            factors[row] = Math.exp(rises[row]);
            excess[row] = -demands[row];
            value -= demands[row] * rises[row];
        }
        int[] rows = columns.rows;
        int[] starts = columns.starts;
        for (int column = 0; column < shares.length; column++) {
            double share = shares[column];
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                share *= factors[rows[at]];
            }
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                excess[rows[at]] += share;
            }
            value += share;
        }
        return value;
    }
}
