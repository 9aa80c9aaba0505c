package org.carerota.operators.state;

/** A set of small numbers in the order of their arrival, which empties in no time and allocates nothing. */
public final class IndexSet {
    private final int[] items;
    private final int[] positions;
    private int size;

    public IndexSet(int bound) {
        items = new int[bound];
        positions = new int[bound];
    }

    public boolean contains(int item) {
        int position = positions[item];
        return position < size && items[position] == item;
    }

    /** Whether it was new. */
    public boolean add(int item) {
        if (contains(item)) {
            return false;
        }
        positions[item] = size;
        items[size++] = item;
        return true;
    }

    /** The last item takes its place. */
    public void remove(int item) {
        if (contains(item)) {
            int last = items[--size];
            items[positions[item]] = last;
            positions[last] = positions[item];
        }
    }

    public int get(int position) {
        return items[position];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }
}
