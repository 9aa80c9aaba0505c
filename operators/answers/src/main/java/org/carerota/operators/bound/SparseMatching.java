package org.carerota.operators.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Gives each row a column of its own at the least total cost, over a sparse set of pairs, by shortest augmenting paths
 * (Jonker and Volgenant, 1987). Rows are added one by one, and after each the assignment is optimal.
 */
final class SparseMatching {
    private static final int FREE = -1;
    private static final long UNSEEN = Long.MAX_VALUE;

    private final int[][] columns;
    private final long[][] costs;
    private final int[] heldPair;
    private final int[] rowOfColumn;

    /** The dual values: with these added to its costs, each row holds its cheapest column. */
    private final long[] prices;

    private final long[] distances;
    private final int[] reachedFrom;
    private final int[] reachedBy;
    private final int[] seen;
    private final PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
    private int rows;
    private int seenCount;
    private int nearestFree;
    private long reach;
    private long pairsScanned;

    private record Reached(long distance, int column) {}

    SparseMatching(int mostRows, int columnCount) {
        columns = new int[mostRows][];
        costs = new long[mostRows][];
        heldPair = new int[mostRows];
        rowOfColumn = new int[columnCount];
        prices = new long[columnCount];
        distances = new long[columnCount];
        reachedFrom = new int[columnCount];
        reachedBy = new int[columnCount];
        seen = new int[columnCount];
        Arrays.fill(rowOfColumn, FREE);
        Arrays.fill(distances, UNSEEN);
    }

    /** Adds a row, for which a column must be to be had, and returns how many pairs it took to place it. */
    long add(int[] itsColumns, long[] itsCosts) {
        int row = rows++;
        columns[row] = itsColumns;
        costs[row] = itsCosts;
        reach = UNSEEN;
        pairsScanned = 0;
        scan(row, 0);
        for (Reached next = queue.poll(); next != null && next.distance < reach; next = queue.poll()) {
            if (next.distance == distances[next.column]) {
                int holder = rowOfColumn[next.column];
                scan(holder, next.distance - costOf(holder) - prices[next.column]);
            }
        }
        queue.clear();
        while (seenCount > 0) {
            int column = seen[--seenCount];
            prices[column] += Math.max(0, reach - distances[column]);
            distances[column] = UNSEEN;
        }
        shiftAlongPath(row);
        return pairsScanned;
    }

    int columnOf(int row) {
        return columns[row][heldPair[row]];
    }

    long costOf(int row) {
        return costs[row][heldPair[row]];
    }

    private void scan(int row, long base) {
        pairsScanned += columns[row].length;
        for (int pair = 0; pair < columns[row].length; pair++) {
            int column = columns[row][pair];
            long distance = base + costs[row][pair] + prices[column];
            if (distance < Math.min(reach, distances[column])) {
                if (distances[column] == UNSEEN) {
                    seen[seenCount++] = column;
                }
                distances[column] = distance;
                reachedFrom[column] = row;
                reachedBy[column] = pair;
                if (rowOfColumn[column] == FREE) {
                    nearestFree = column;
                    reach = distance;
                } else {
                    queue.add(new Reached(distance, column));
                }
            }
        }
    }

    private void shiftAlongPath(int newRow) {
        int column = nearestFree;
        int row = FREE;
        while (row != newRow) {
            row = reachedFrom[column];
            int vacated = columnOf(row);
            heldPair[row] = reachedBy[column];
            rowOfColumn[column] = row;
            column = vacated;
        }
    }
}
