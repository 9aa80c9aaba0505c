package org.carerota.operators.rules;

import java.util.Arrays;

/** Remembers what was overwritten, so that any run of changes can be taken back. */
public final class Trail {
    private int[][] arrays = new int[0][];
    private int[] entries = new int[3 * 1024];
    private int size;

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

    public void forget() {
        size = 0;
    }
}
