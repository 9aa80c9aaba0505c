package org.carerota.operators.moves;

/** Keeps the few nearest of many items that are offered one by one. */
public final class Nearest {
    private final long[] kept;
    private int size;

    public Nearest(int most) {
        kept = new long[most];
    }

    public boolean wouldKeep(long distance) {
        return size < kept.length || distance <= kept[size - 1] >> 32;
    }

    public void offer(int item, long distance) {
        long key = distance << 32 | item;
        if (size == kept.length && key >= kept[size - 1]) {
            return;
        }
        int at = size == kept.length ? size - 1 : size++;
        for (; at > 0 && kept[at - 1] > key; at--) {
            kept[at] = kept[at - 1];
        }
        kept[at] = key;
    }

    /** Nearest first. It is then empty again. */
    public int[] take() {
        int[] items = new int[size];
        for (int i = 0; i < size; i++) {
            items[i] = (int) kept[i];
        }
        size = 0;
        return items;
    }
}
