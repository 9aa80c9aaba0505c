package org.carerota.operators.partition;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Distinct sets of rows, each with a cost, packed into a few arrays. */
public final class Columns {
    private static final int FIRST_ROOM = 1 << 10;

    /** The rows of each column, one column after the other. */
    int[] rows = new int[FIRST_ROOM];

    /** Where each column begins in {@link #rows}, and so where the one before it ends. */
    int[] starts = new int[FIRST_ROOM];

    private double[] costs = new double[FIRST_ROOM];
    private long[] fingerprints = new long[FIRST_ROOM];
    private int count;

    /** A hash table of the fingerprints. Should two columns share one, the search only lacks the second. */
    private long[] known = new long[2 * FIRST_ROOM];

    public int count() {
        return count;
    }

    public int[] rowsOf(int column) {
        return Arrays.copyOfRange(rows, starts[column], starts[column + 1]);
    }

    /**
     * Adds the column of the first few of these rows, unless it is there already.
     *
     * @param itsRows in rising order
     * @param copy tells equal columns apart, where a solution may need several
     */
    public void add(int[] itsRows, int length, double cost, int copy) {
        long fingerprint = copy;
        for (int i = 0; i < length; i++) {
            fingerprint = (Long.rotateLeft(fingerprint, 29) + itsRows[i] + 1) * 0x9E3779B97F4A7C15L;
        }
        append(itsRows, 0, length, cost, fingerprint | 1);
    }

    /** A column's cost, less the prices of its rows. */
    double reducedCost(int column, double[] prices) {
        double reduced = costs[column];
        for (int at = starts[column]; at < starts[column + 1]; at++) {
            reduced -= prices[rows[at]];
        }
        return reduced;
    }

    /** Some of the columns, shortest first: a processor then guesses where each one ends, which halves a pass. */
    Columns filter(IntPredicate wanted) {
        long[] byLength = new long[count];
        int found = 0;
        for (int column = 0; column < count; column++) {
            if (wanted.test(column)) {
                byLength[found++] = (long) lengthOf(column) << Integer.SIZE | column;
            }
        }
        Arrays.sort(byLength, 0, found);
        Columns kept = new Columns();
        kept.makeRoom(starts.length);
        for (int i = 0; i < found; i++) {
            int column = (int) byLength[i];
            kept.append(rows, starts[column], lengthOf(column), costs[column], fingerprints[column]);
        }
        return kept;
    }

    /** For each row, the columns that have it. */
    int[][] byRow(int rowCount) {
        int[] sizes = new int[rowCount];
        for (int at = 0; at < starts[count]; at++) {
            sizes[rows[at]]++;
        }
        int[][] byRow = new int[rowCount][];
        Arrays.setAll(byRow, row -> new int[sizes[row]]);
        for (int column = count - 1; column >= 0; column--) {
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                byRow[rows[at]][--sizes[rows[at]]] = column;
            }
        }
        return byRow;
    }

    private int lengthOf(int column) {
        return starts[column + 1] - starts[column];
    }

    private void append(int[] source, int from, int length, double cost, long fingerprint) {
        if (!remember(fingerprint)) {
            return;
        }
        int end = starts[count] + length;
        if (end > rows.length) {
            rows = Arrays.copyOf(rows, 2 * end);
        }
        System.arraycopy(source, from, rows, starts[count], length);
        costs[count] = cost;
        fingerprints[count] = fingerprint;
        starts[++count] = end;
        if (count + 1 == starts.length) {
            makeRoom(2 * starts.length);
        }
    }

    private void makeRoom(int powerOfTwo) {
        starts = Arrays.copyOf(starts, powerOfTwo);
        costs = Arrays.copyOf(costs, powerOfTwo);
        fingerprints = Arrays.copyOf(fingerprints, powerOfTwo);
        known = new long[2 * powerOfTwo];
        for (int column = 0; column < count; column++) {
            remember(fingerprints[column]);
        }
    }

    /** Returns whether it is new. */
    private boolean remember(long fingerprint) {
        int slot = (int) (fingerprint >>> Integer.SIZE) & known.length - 1;
        while (known[slot] != 0 && known[slot] != fingerprint) {
            slot = slot + 1 & known.length - 1;
        }
        boolean isNew = known[slot] == 0;
        known[slot] = fingerprint;
        return isNew;
    }
}
