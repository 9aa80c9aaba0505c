package org.carerota.operators.rules;

import java.util.Arrays;

/** Remembers what was overwritten, so that any run of changes can be taken back. */
public final class Trail {
    private static final int MOST_TOTALS = 8;
    private static final int TOTALS = 0;

    private int[][] arrays = new int[0][];
    private int[] entries = new int[3 * 1024];
    private int size;

    private final Cells totals = cells(2 * MOST_TOTALS, 0);
    private int totalsInUse;

    /**
     * All that was written since the trail last forgot.
     *
     * @param cells in threes: an array, a place in it, and its new value
     * @param added to each total
     */
    public record Writes(int[] cells, long[] added) {}

    public Total total() {
        return new Total(totals, totalsInUse++);
    }

    public Cells cells(int count, int value) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        arrays = Arrays.copyOf(arrays, arrays.length + 1);
        arrays[arrays.length - 1] = values;
        return new Cells(this, arrays.length - 1, values);
    }

    void remember(int array, int index, int value) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size] = array;
        entries[size + 1] = index;
        entries[size + 2] = value;
        size += 3;
    }

    public int size() {
        return size;
    }

    public void rewindTo(int mark) {
        for (int at = size - 3; at >= mark; at -= 3) {
            arrays[entries[at]][entries[at + 1]] = entries[at + 2];
        }
        size = mark;
    }

    public Writes writes() {
        int[] cells = new int[size];
        int count = 0;
        Cells before = new Cells(this, TOTALS, totals.values.clone());
        for (int at = size - 3; at >= 0; at -= 3) {
            int array = entries[at];
            int index = entries[at + 1];
            if (array == TOTALS) {
                before.values[index] = entries[at + 2];
            } else if (arrays[array][index] != entries[at + 2]) {
                cells[count++] = array;
                cells[count++] = index;
                cells[count++] = arrays[array][index];
            }
        }
        long[] added = new long[totalsInUse];
        Arrays.setAll(added, total -> totals.wide(total) - before.wide(total));
        return new Writes(Arrays.copyOf(cells, count), added);
    }

    /** Makes the writes of a trail that is laid out like this one. Only the totals can be taken back. */
    public void copy(Writes writes) {
        int[] cells = writes.cells();
        for (int at = 0; at < cells.length; at += 3) {
            arrays[cells[at]][cells[at + 1]] = cells[at + 2];
        }
        for (int total = 0; total < totalsInUse; total++) {
            totals.setWide(total, totals.wide(total) + writes.added()[total]);
        }
    }

    public void forget() {
        size = 0;
    }
}
